import { lstatSync, readdirSync, type Stats } from 'node:fs'
import { join, resolve } from 'node:path'
import { foldersOf } from '../../archive/containers/safe-entries.ts'
import { error, fail } from '../../base/diagnostics/diagnostic.ts'
import { displayPath, parentOf } from '../../base/paths.ts'
import { count } from '../../base/text/amounts.ts'
import { checkWindowsNames } from '../../base/windows-names.ts'
import { applyChanges, type Change } from '../../io/files/transaction.ts'
import { checkIsFolder, createExtraction } from './extract.ts'
import type { UnpackOptions, UnpackResult } from './options.ts'
import { type Reading, summarize, withReading } from './reading.ts'

function look(path: string): Stats | undefined {
  return lstatSync(path, { throwIfNoEntry: false })
}

/** Refuses to go on if anything in `dir` is in the way. A link there is never followed, only replaced. */
function checkDestination({ opened: { entries }, problems }: Reading, dir: string, overwrite: boolean): void {
  checkIsFolder(dir)
  const shared = new Set([''])
  const taken: string[] = []
  const found = (path: string): Stats | undefined =>
    shared.has(parentOf(path)) ? look(join(dir, path)) : undefined

  for (const path of [...foldersOf(entries)].sort()) {
    const stats = found(path)
    if (stats?.isDirectory()) shared.add(path)
    else if (stats) taken.push(path)
  }
  for (const { kind, path } of entries) {
    const stats = kind === 'folder' ? undefined : found(path)
    if (stats?.isDirectory()) {
      const message = `A folder is where the package has a ${kind}, and folders are never replaced.`
      problems.report(
        error('unpack/folder-in-the-way', displayPath(join(dir, path)), message, 'Move it away.'),
      )
    } else if (stats) taken.push(path)
  }
  if (taken[0] !== undefined && !overwrite) {
    const others = taken.length > 1 ? `, with ${count(taken.length - 1, 'other')} of the package's paths` : ''
    const message = `It is there already${others}, so nothing was unpacked.`
    const remedy = 'Choose another folder, or allow it with `overwrite` (--overwrite).'
    problems.report(error('unpack/exists', displayPath(join(dir, taken[0])), message, remedy))
  }
  problems.throwIfErrors()
}

/** The moves that bring what is in `from` into `to`: whole folders at once, unless `to` has them too. */
function movesInto(from: string, to: string): Change[] {
  return readdirSync(from, { withFileTypes: true }).flatMap((child) => {
    const move = { from: join(from, child.name), to: join(to, child.name) }
    return child.isDirectory() && look(move.to)?.isDirectory() ? movesInto(move.from, move.to) : move
  })
}

export async function unpack(path: string, options: UnpackOptions): Promise<UnpackResult> {
  if (!options?.dir)
    fail('config/missing-key', 'dir', 'This option is required.', 'Name a folder to unpack into.')
  const { overwrite = false } = options
  const dir = resolve(options.dir)
  const extraction = createExtraction(path, dir, options)
  const opening = { ...options, tolerant: false, streamed: true, visit: extraction.visit }
  try {
    return await withReading(path, opening, async (reading) => {
      if (reading.opened.container === 'file') {
        const remedy = 'Give a zip or tar file. For a XIP in one file, use `waybill xip convert`.'
        fail('unpack/not-an-archive', reading.place, 'This is not an archive.', remedy)
      }
      // Node creates such files all the same, and then Explorer can neither open nor delete them.
      if (process.platform === 'win32')
        checkWindowsNames(reading.opened.entries, reading.place, reading.context.report)
      checkDestination(reading, dir, overwrite)
      const extracted = await extraction.finish(reading)
      // Again, since extracting may have taken long.
      checkDestination(reading, dir, overwrite)
      applyChanges(movesInto(extracted, dir))
      return { dir, ...summarize(reading) }
    })
  } finally {
    await extraction.remove()
  }
}
