import { existsSync, lstatSync } from 'node:fs'
import { dirname, join } from 'node:path'
import {
  commonFolder,
  displayPath,
  notice,
  pathInside,
  type Report,
  realPath,
  warning,
} from '@waybill/core/base'
import type { FolderSource } from '@waybill/core/io'
import { walk } from '@waybill/core/io'
import type { Output } from './written.ts'

type IsOutput = (file: string) => boolean

const WORKING_FOLDER = /(^|\/)(\.svelte-kit|\.nuxt|node_modules)(\/|$)/

function writtenFiles({ dir, files }: Output): string[] {
  return files.map((file) => join(dir, file))
}

/**
 * Whole folders are taken, since other plugins write there without telling the bundler. But a folder that
 * may hold more than the build, such as the project's own, gives only the files that the bundler wrote.
 */
function sourceOf(outputs: Output[], root: string): FolderSource {
  const dir = commonFolder(outputs.map((output) => output.dir))
  const isInProject = (folder: string): boolean => Boolean(pathInside(root, folder))
  if (isInProject(dir) && outputs.every((output) => output.dir === dir || dirname(output.dir) === dir)) {
    return { dir }
  }
  const parts = outputs.flatMap((output) => {
    const whole = output.single ? isInProject(output.dir) : pathInside(output.dir, root) === undefined
    return whole ? output.dir : writtenFiles(output)
  })
  return parts.includes(dir) ? { dir } : { dir, paths: parts.flatMap((part) => pathInside(dir, part) ?? []) }
}

/** Files that neither the bundler nor anything else in this process has touched. */
function leftovers({ dir, paths }: FolderSource, outputs: Output[], isOutput: IsOutput): string[] {
  const written = new Set(outputs.flatMap(writtenFiles))
  const visit = (_: string, file: string): boolean => !written.has(file) && !isOutput(file)
  return (paths?.map((path) => join(dir, path)) ?? [dir])
    .filter((folder) => !written.has(folder) && existsSync(folder))
    .flatMap((folder) => walk(folder, { report() {}, visit }))
    .flatMap((entry) => (entry.kind === 'file' && entry.contents.type === 'disk' ? entry.contents.file : []))
    .filter((file) => lstatSync(file).ctimeMs < performance.timeOrigin)
}

/** The files that count as the build's output. Reports signs that they are not what the user wants packed. */
export function locateBuild(
  given: Output[],
  project: string,
  isOutput: IsOutput,
  report: Report,
): FolderSource {
  const root = realPath(project)
  const outputs = given.map((output) => ({ ...output, dir: realPath(output.dir) }))
  const source = sourceOf(outputs, root)
  const place = displayPath(source.dir)

  if (WORKING_FOLDER.test(pathInside(root, source.dir) ?? '')) {
    const message = `The bundler wrote to a framework's working folder, which is not the finished site.`
    const remedy = `Name the folder that the framework makes from it, as in waybill({ dir: 'build' }).`
    report(warning('build/working-folder', place, message, remedy))
    return source
  }
  const [first, ...more] = leftovers(source, outputs, isOutput)
  if (first !== undefined) {
    const which = `"${displayPath(first)}"${more.length > 0 ? ` and ${more.length} more` : ''}`
    const remedy = `Empty the folder before building. If that is as meant, name the folder in the plugin's \`dir\`.`
    report(notice('build/leftover', place, `The output holds ${which} from before this build.`, remedy))
  }
  return source
}
