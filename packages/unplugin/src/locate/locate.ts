import { join } from 'node:path'
import { commonFolder, displayPath, notice, pathInside, realPath, warning } from '@waybill/core/base'
import type { FolderSource } from '@waybill/core/io'
import type { Output } from '../build.ts'
import type { HostRun } from '../hosts/host.ts'
import { filesAt, holds, type IsOutput, isFresh, realOutput, writtenFiles } from '../on-disk.ts'
import { listFiles } from '../safety-net.ts'
import { type Surroundings, sourceOf } from './source.ts'
import { checkWritten } from './stale.ts'

const WORKING_FOLDER = /(^|\/)(\.(svelte-kit|nuxt|next|vinxi|nitro|astro|solid|tanstack)|node_modules)(\/|$)/

const partsOf = ({ dir, paths }: FolderSource): string[] => paths?.map((path) => join(dir, path)) ?? [dir]

/** Files that neither the bundler nor anything else in this process has touched. */
function leftovers(source: FolderSource, outputs: Output[], isOutput: IsOutput): string[] {
  const written = new Set(outputs.flatMap(writtenFiles))
  return partsOf(source)
    .flatMap((path) => filesAt(path, (file) => written.has(file) || isOutput(file)))
    .filter((file) => !isFresh(file))
}

/** The files that the bundler put above its folder, as with `filename: '../index.html'`, and that are not packed. */
function strayFiles(source: FolderSource, outputs: Output[]): string[] {
  return outputs
    .flatMap((output) =>
      writtenFiles({ ...output, files: output.files.filter((file) => file.includes('..')) }),
    )
    .filter((file) => !partsOf(source).some((part) => holds(part, file)))
}

/** The files that count as the build's output. Reports signs that they are not what the user wants packed. */
export function locateBuild(written: Output[], host: HostRun | undefined, given: Surroundings): FolderSource {
  const { isOutput, report } = given
  const root = realPath(given.root)
  const finished = host?.dirs?.(written)
  const outputs = (finished?.map((dir) => ({ dir, files: [] })) ?? written).map(realOutput)
  const source = sourceOf(outputs, { ...given, root })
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
  const outside = strayFiles(source, outputs)
  if (outside.length > 0) {
    // A file in another part of the project, such as a server's template, is hardly meant for the package.
    const isNear = outside.some((file) => pathInside(root, commonFolder([source.dir, file])))
    const message = `The bundler also wrote ${listFiles(outside)}, outside this folder and so not in the package.`
    const remedy = `Name the folder to pack in the plugin's \`dir\`.`
    report((isNear ? warning : notice)('build/outside-folder', place, message, remedy))
  }
  const [first, ...more] = leftovers(source, written.map(realOutput), isOutput)
  if (first !== undefined) {
    const which = `"${displayPath(first)}"${more.length > 0 ? ` and ${more.length} more` : ''}`
    const remedy = `Empty the folder before building. If the files belong there, name the folder in the plugin's \`dir\`.`
    report(notice('build/leftover', place, `The output holds ${which} from before this build.`, remedy))
  }
  return source
}
