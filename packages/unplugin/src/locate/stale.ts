/* Warnings for a folder that is to be packed, and holds the output of an earlier build. */
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { displayPath, type Report, realPath, warning } from '@waybill/core/base'
import type { FolderSource } from '@waybill/core/io'
import type { Output } from '../build.ts'
import { filesAt, holds, type IsOutput, isFresh, realOutput, writtenFiles } from '../on-disk.ts'
import { listFiles } from '../safety-net.ts'

/** webpack does not write a file again that would be the same, so times alone do not tell. */
const wroteInto = (dir: string, outputs: Output[]): boolean =>
  outputs.some((output) => writtenFiles(realOutput(output)).some((file) => holds(dir, file)))

const topOf = (file: string): string => file.replace(/[\\/].*/, '')

function warnIfOld(dir: string, remedy: string, isOutput: IsOutput, report: Report): void {
  const files = filesAt(dir, isOutput)
  if (files.length === 0 || files.some(isFresh)) return
  const message = `This build has written nothing here, so the package holds older files: ${listFiles(files)}.`
  report(warning('build/stale-folder', displayPath(dir), message, remedy))
}

/** For the folder that is taken as the build's output. */
export function checkWritten(
  source: FolderSource,
  outputs: Output[],
  isOutput: IsOutput,
  report: Report,
): FolderSource {
  const dir = realPath(source.dir)
  const remedy =
    'If the folder is written later, remove the plugin and run `waybill pack FOLDER` after the build command. To pack files that no build makes, name them in `files`.'
  if (!wroteInto(dir, outputs)) warnIfOld(dir, remedy, isOutput, report)
  return source
}

/**
 * For packages that name their folders in `files`. If none takes anything that the build wrote, a folder
 * with all the same names at its top, and none of its sources, is where it once wrote.
 */
export function checkNamed(folders: string[], outputs: Output[], isOutput: IsOutput, report: Report): void {
  const dirs = [...new Set(folders.map(realPath))]
  if (dirs.some((dir) => wroteInto(dir, outputs))) return
  for (const dir of dirs) {
    const output = outputs.find(
      ({ files }) => files.length > 0 && files.every((file) => existsSync(join(dir, topOf(file)))),
    )
    if (!output || output.inputs?.some((file) => holds(dir, file))) continue
    const remedy = `The build wrote to "${displayPath(output.dir)}". To pack that, leave the folder out of \`files\`.`
    warnIfOld(dir, remedy, isOutput, report)
  }
}
