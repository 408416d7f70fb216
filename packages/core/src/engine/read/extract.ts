import { lutimesSync, mkdirSync, statSync, symlinkSync } from 'node:fs'
import { basename, sep } from 'node:path'
import { fileTime } from '../../archive/containers/batch.ts'
import type { VisitFile } from '../../archive/containers/container.ts'
import { foldersOf } from '../../archive/containers/safe-entries.ts'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { isSystemError } from '../../base/diagnostics/system-error.ts'
import { isFile } from '../../base/entry.ts'
import { displayPath } from '../../base/paths.ts'
import type { WorkOptions } from '../../base/progress.ts'
import { createTempDir, type TempDir } from '../../io/files/temp-dir.ts'
import { readInBatches } from './batches.ts'
import { hasCaseCollision } from './case-collision.ts'
import { type EarlyExtraction, extractEarly } from './extract-early.ts'
import { readProgress } from './progress.ts'
import type { Reading } from './reading.ts'
import { writeFile } from './write-file.ts'

/** Writes a package's entries into a temporary folder inside the one that the user named. */
export interface Extraction {
  /** Writes a compressed tar's files while it is listed. */
  visit: VisitFile
  /** Writes whatever `visit` has not, and returns the temporary folder. */
  finish(reading: Reading): Promise<string>
  /** Removes the temporary folder, with whatever is still in it. */
  remove(): Promise<void>
}

export function checkIsFolder(dir: string): void {
  if (statSync(dir, { throwIfNoEntry: false })?.isDirectory() === false) {
    fail('io/wrong-kind', displayPath(dir), 'This is a file, not a folder to unpack into.', 'Name a folder.')
  }
}

/** The temporary folder was empty, so a path that exists in it came from the package under another spelling. */
function explainCollision(thrown: unknown, { opened, place }: Reading): never {
  if (!isSystemError(thrown, 'EEXIST') || !hasCaseCollision(opened.entries)) throw thrown
  const path = (thrown as { dest?: string }).dest ?? thrown.path ?? ''
  const message = `"${basename(path)}" and another path differ only in case, so on this disk they are one file.`
  fail(
    'unpack/case-collision',
    place,
    message,
    'Unpack it on Linux, or rename one of them and pack it again.',
  )
}

export function createExtraction(path: string, dir: string, options: WorkOptions): Extraction {
  const progress = readProgress(path, options)
  let temporary: TempDir | undefined
  let early: EarlyExtraction | undefined

  function folder(): string {
    if (!temporary) checkIsFolder(dir)
    temporary ??= createTempDir(dir)
    return temporary.dir
  }

  /** The user knows the folder that they named, not the temporary one in it. */
  function rethrow(thrown: unknown): never {
    if (temporary && isSystemError(thrown))
      thrown.path = thrown.path?.replace(temporary.dir, () => dir) ?? dir
    throw thrown
  }

  /** Links come last, so nothing is written through one. */
  async function writeRest(reading: Reading, into: string): Promise<string> {
    const { entries } = reading.opened
    const at = (inside: string): string => into + sep + inside
    await early?.end()
    const files = early?.reconcile(entries.filter(isFile)) ?? entries.filter(isFile)
    for (const needed of [...foldersOf(entries)].sort()) mkdirSync(at(needed), { recursive: true })
    await readInBatches(reading, files, {
      dir: into,
      progress,
      alone: (entry, blocks) => writeFile(entry, blocks, at(entry.path)),
    })
    const others = entries.filter((entry) => !isFile(entry))
    for (const entry of others) if (entry.kind === 'link') symlinkSync(entry.target, at(entry.path))
    // Last, because writing into a folder changes its time.
    for (const entry of others) {
      const time = fileTime(entry.mtimeMs)
      if (time !== undefined) lutimesSync(at(entry.path), time, time)
    }
    options.signal?.throwIfAborted()
    return into
  }

  return {
    visit(entry, data) {
      early ??= extractEarly(path, folder(), progress, options.signal)
      return early.visit(entry, data)?.catch(rethrow)
    },
    finish: (reading) =>
      writeRest(reading, folder())
        .catch(rethrow)
        .catch((thrown) => explainCollision(thrown, reading)),
    async remove() {
      // Whatever made it fail has been thrown already.
      await early?.end().catch(() => {})
      temporary?.remove()
    },
  }
}
