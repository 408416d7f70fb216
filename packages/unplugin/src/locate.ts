import { existsSync, lstatSync, readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import {
  commonFolder,
  displayPath,
  notice,
  pathInside,
  type Report,
  realPath,
  warning,
} from '@waybill/core/base'
import { type FolderSource, walk } from '@waybill/core/io'
import type { Output } from './build.ts'
import type { HostRun } from './hosts/host.ts'
import { listFiles } from './safety-net.ts'

type IsOutput = (file: string) => boolean

const WORKING_FOLDER = /(^|\/)(\.(svelte-kit|nuxt|next|vinxi|nitro|astro|solid|tanstack)|node_modules)(\/|$)/
/** A folder with such a name is all output, also what `tsc` or a copy step put there before the bundler ran. */
const OUTPUT_FOLDER = /^\.?(dist|build|out|output|target)([-_.]|$)/i
const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte)$/

const holds = (folder: string, path: string): boolean => pathInside(folder, path) !== undefined
const writtenFiles = ({ dir, files }: Output): string[] => files.map((file) => join(dir, file))
const changedAt = (file: string): number => lstatSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0

/** The files on disk at a path, be it a file or a folder. Junk files are skipped. */
function filesAt(path: string, skip: (file: string) => boolean): string[] {
  if (!existsSync(path) || skip(path)) return []
  if (!lstatSync(path).isDirectory()) return [path]
  return walk(path, { report() {}, visit: (_, file) => !skip(file) && basename(file) !== '.DS_Store' })
    .filter(({ kind }) => kind !== 'folder')
    .map((entry) => join(path, entry.path))
}

/**
 * Decides about what else lies in `dir` beside the build's own `parts`. What appeared during the build is
 * output too. Anything older may be sources, so it is left out, with a warning unless that is certain.
 */
function withNeighbours(
  dir: string,
  parts: string[],
  outputs: Output[],
  isOutput: IsOutput,
  report: Report,
): string[] {
  const since = Math.min(...outputs.map((output) => output.since ?? performance.timeOrigin))
  const inputs = outputs.flatMap((output) => output.inputs ?? []).filter((file) => holds(dir, file))
  const others = readdirSync(dir)
    .map((name) => join(dir, name))
    .filter((path) => !parts.some((part) => holds(path, part)))
  const sources = others.filter((path) => inputs.some((file) => holds(path, file)))
  const older = others.filter(
    (path) => !sources.includes(path) && filesAt(path, isOutput).some((file) => changedAt(file) < since),
  )
  if (sources.length + older.length === 0) return [dir]
  if (older.length > 0 && (sources.length === 0 || outputs.some((output) => output.dir === dir))) {
    const message = `This build did not write ${listFiles(older)}, which may be sources, so they were left out.`
    const remedy = `Build into a folder of its own, such as dist. Or name this folder in \`dir\`, and \`exclude\` what does not belong.`
    report(warning('build/mixed-folder', displayPath(dir), message, remedy))
  }
  return [...parts, ...others.filter((path) => !sources.includes(path) && !older.includes(path))]
}

/**
 * Whole folders are taken, since other plugins write there without telling the bundler. But a folder that
 * may hold more than the build, such as the project's own, gives only what the build wrote.
 */
function sourceOf(outputs: Output[], root: string, isOutput: IsOutput, report: Report): FolderSource {
  const dir = commonFolder(outputs.map((output) => output.dir))
  const isInProject = (folder: string): boolean => Boolean(pathInside(root, folder))
  const isForOutput = (folder: string): boolean =>
    (pathInside(root, folder) ?? basename(folder)).split('/').some((name) => OUTPUT_FOLDER.test(name))
  const scripts = outputs.flatMap(({ inputs = [] }) => inputs.filter((file) => SCRIPT.test(file)))

  let parts = outputs.flatMap((output) => {
    const whole = output.single ? isInProject(output.dir) : !holds(output.dir, root)
    if (!whole) return writtenFiles(output)
    if (isForOutput(output.dir) || !scripts.some((file) => holds(output.dir, file))) return output.dir
    const written = outputs.flatMap(writtenFiles).filter((file) => holds(output.dir, file))
    return withNeighbours(output.dir, written, outputs, isOutput, report)
  })
  if (isInProject(dir) && outputs.every((output) => dirname(output.dir) === dir)) {
    parts = isForOutput(dir) ? [dir] : withNeighbours(dir, parts, outputs, isOutput, report)
  }
  return parts.includes(dir) ? { dir } : { dir, paths: parts.flatMap((part) => pathInside(dir, part) ?? []) }
}

/** Files that neither the bundler nor anything else in this process has touched. */
function leftovers({ dir, paths }: FolderSource, outputs: Output[], isOutput: IsOutput): string[] {
  const written = new Set(outputs.flatMap(writtenFiles))
  return (paths?.map((path) => join(dir, path)) ?? [dir])
    .flatMap((path) => filesAt(path, (file) => written.has(file) || isOutput(file)))
    .filter((file) => changedAt(file) < performance.timeOrigin)
}

/** Warns if the folder to pack is all from before this process: it is then the output of an earlier build. */
export function checkWritten(
  source: FolderSource,
  outputs: Output[],
  isOutput: IsOutput,
  report: Report,
): FolderSource {
  const dir = realPath(source.dir)
  // webpack does not write a file again that would be the same.
  if (
    outputs.some((output) =>
      writtenFiles({ ...output, dir: realPath(output.dir) }).some((file) => holds(dir, file)),
    )
  ) {
    return source
  }
  const files = filesAt(dir, isOutput)
  if (files.length > 0 && files.every((file) => changedAt(file) < performance.timeOrigin)) {
    const message = `This build has written nothing here, so the package holds older files: ${listFiles(files)}.`
    const remedy =
      'If the folder is written later, remove the plugin and run `waybill pack FOLDER` after the build command. To pack files that no build makes, name them in `files`.'
    report(warning('build/stale-folder', displayPath(dir), message, remedy))
  }
  return source
}

/** The files that count as the build's output. Reports signs that they are not what the user wants packed. */
export function locateBuild(
  written: Output[],
  host: HostRun | undefined,
  project: string,
  isOutput: IsOutput,
  report: Report,
): FolderSource {
  const root = realPath(project)
  const finished = host?.dirs?.(written)
  const real = (output: Output): Output => ({ ...output, dir: realPath(output.dir) })
  const outputs = (finished?.map((dir) => ({ dir, files: [] })) ?? written).map(real)
  const source = sourceOf(outputs, root, isOutput, report)
  const place = displayPath(source.dir)
  if (finished) checkWritten(source, written, isOutput, report)

  if (
    host?.unsure ||
    (!finished && outputs.some(({ dir }) => WORKING_FOLDER.test(pathInside(root, dir) ?? '')))
  ) {
    const message = `The bundler wrote to a framework's working folder, which is not the finished site.`
    const remedy = `Name the folder that the framework makes from it, as in waybill({ dir: 'build' }), or run \`waybill pack FOLDER\` after the build command.`
    report(warning('build/working-folder', place, message, remedy))
    return source
  }
  const [first, ...more] = leftovers(source, written.map(real), isOutput)
  if (first !== undefined) {
    const which = `"${displayPath(first)}"${more.length > 0 ? ` and ${more.length} more` : ''}`
    const remedy = `Empty the folder before building. If the files belong there, name the folder in the plugin's \`dir\`.`
    report(notice('build/leftover', place, `The output holds ${which} from before this build.`, remedy))
  }
  return source
}
