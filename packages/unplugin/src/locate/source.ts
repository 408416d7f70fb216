/* Which folders and files make up a build's output, given what the bundler says that it wrote. */
import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { commonFolder, displayPath, pathInside, type Report, warning } from '@waybill/core/base'
import { type FolderSource, listPaths } from '@waybill/core/io'
import type { Output } from '../build.ts'
import { changedAt, filesAt, holds, type IsOutput, writtenFiles } from '../on-disk.ts'
import { listFiles } from '../safety-net.ts'

export interface Surroundings {
  /** The project's folder. */
  root: string
  isOutput: IsOutput
  /** Whether an earlier pack in this process took a file for the build's. */
  wasPacked(file: string): boolean
  report: Report
}

/** A folder with such a name is all output, also what `tsc` or a copy step put there before the bundler ran. */
const OUTPUT_NAME = /^\.?(dist|build|out|output|target)$/i
/** So are `dist-ssr` and `lib`, unless they hold sources, as `build-utils` may. */
const LIKELY_OUTPUT = /^lib$|^\.?(dist|build|out|output|target)[-_.]/i
const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte)$/
/** A file's time may lag the clock by this many milliseconds. */
const CLOCK_TICK = 16

/** A script that `tsc` wrote for the bundler has its declarations or its source map beside it. */
const isCompiled = (file: string): boolean =>
  /\.[cm]?js$/.test(file) && [file.replace(/\.([cm]?)js$/, '.d.$1ts'), `${file}.map`].some(existsSync)

/** What lies in `dir` beside `parts`, at any depth. */
function neighbours(dir: string, parts: string[]): string[] {
  return readdirSync(dir).flatMap((name) => {
    const path = join(dir, name)
    if (parts.includes(path)) return []
    const inside = parts.filter((part) => holds(path, part))
    return inside.length > 0 ? neighbours(path, inside) : path
  })
}

/**
 * Decides about what else lies in `dir` beside the build's own `parts`. What appeared during the build is
 * output too. Anything older may be sources, so it is left out, with a warning unless that is certain.
 */
function withNeighbours(
  dir: string,
  parts: string[],
  outputs: Output[],
  { isOutput, wasPacked, report }: Surroundings,
): string[] {
  const since = Math.min(...outputs.map((output) => output.since ?? performance.timeOrigin))
  const inputs = outputs.flatMap((output) => output.inputs ?? []).filter((file) => holds(dir, file))
  const others = neighbours(dir, parts)
  const sources = others.filter((path) => inputs.some((file) => holds(path, file)))
  const isOlder = (file: string): boolean => changedAt(file) < since - CLOCK_TICK && !wasPacked(file)
  const older = others.filter((path) => !sources.includes(path) && filesAt(path, isOutput).some(isOlder))
  if (sources.length + older.length === 0) return [dir]
  if (older.length > 0 && (sources.length === 0 || outputs.some((output) => output.dir === dir))) {
    const message = `This build did not write ${listFiles(older)}, which may be sources, so they were left out.`
    const remedy = `Build into a folder of its own, such as dist. Or name this folder in \`dir\`, and \`exclude\` what does not belong.`
    report(warning('build/mixed-folder', displayPath(dir), message, remedy))
  }
  return [...parts, ...others.filter((path) => !sources.includes(path) && !older.includes(path))]
}

function copiedFiles({ dir, copied }: Output): string[] {
  return copied ? listPaths(copied, () => true).map((path) => join(dir, path)) : []
}

/**
 * Whole folders are taken, since other plugins write there without telling the bundler. But a folder that
 * may hold more than the build, such as the project's own, gives only what the build wrote.
 */
export function sourceOf(outputs: Output[], surroundings: Surroundings): FolderSource {
  const { root } = surroundings
  const scripts = outputs.flatMap(({ inputs = [] }) => inputs.filter((file) => SCRIPT.test(file)))
  const scriptsIn = (folder: string): string[] => scripts.filter((file) => holds(folder, file))
  const isInProject = (folder: string): boolean => Boolean(pathInside(root, folder))
  function isForOutput(folder: string): boolean {
    const names = (pathInside(root, folder) ?? basename(folder)).split('/')
    if (names.some((name) => OUTPUT_NAME.test(name))) return true
    return names.some((name) => LIKELY_OUTPUT.test(name)) && scriptsIn(folder).every(isCompiled)
  }

  let parts = outputs.flatMap((output) => {
    const whole = output.single ? isInProject(output.dir) : !holds(output.dir, root)
    if (!whole) return [...writtenFiles(output), ...copiedFiles(output)]
    if (isForOutput(output.dir) || scriptsIn(output.dir).length === 0) return output.dir
    const written = outputs.flatMap(writtenFiles).filter((file) => holds(output.dir, file))
    return withNeighbours(output.dir, written, outputs, surroundings)
  })
  const dir = commonFolder(outputs.map((output) => output.dir))
  if (isInProject(dir) && !parts.includes(dir)) {
    const areSideBySide = outputs.every((output) => dirname(output.dir) === dir)
    const isOutputFolder = isForOutput(dir)
    if (areSideBySide && isOutputFolder) return { dir }
    // Further up there may be other tools' work, as in Maven's `target`.
    if (areSideBySide || isOutputFolder) parts = withNeighbours(dir, parts, outputs, surroundings)
  }
  return parts.includes(dir) ? { dir } : { dir, paths: parts.flatMap((part) => pathInside(dir, part) ?? []) }
}
