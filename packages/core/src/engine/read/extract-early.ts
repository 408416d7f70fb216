/*
 * A compressed tar's files are written while it is listed, so that it is decompressed only once. The checks
 * that need the whole list come later, which is safe: only files and folders are made, at safe paths in
 * a temporary folder. Whatever is out of the ordinary is skipped here, and written from the list.
 */
import { mkdirSync, statSync, unlinkSync } from 'node:fs'
import { sep } from 'node:path'
import type { VisitFile } from '../../archive/containers/container.ts'
import { provisionalPath } from '../../archive/containers/safe-entries.ts'
import { bestEffort, isSystemError } from '../../base/diagnostics/system-error.ts'
import { type Contents, type FileEntry, sizeOf, totalSize } from '../../base/entry.ts'
import { parentOf } from '../../base/paths.ts'
import { createBatchWriter, MAX_BATCHED } from './batch-writer.ts'
import type { ReadProgress } from './progress.ts'
import { writeFile } from './write-file.ts'

export interface EarlyExtraction {
  visit: VisitFile
  /** Resolves once nothing is being written any more. */
  end(): Promise<void>
  /** After `end`: removes what is not among the package's files after all, and returns those left to write. */
  reconcile(files: FileEntry[]): FileEntry[]
}

/** About how much work a byte of a compressed tar stands for, in the unit of `runBatches`. */
const WORK_PER_BYTE = 32

export function extractEarly(
  tar: string,
  dir: string,
  progress: ReadProgress,
  signal?: AbortSignal,
): EarlyExtraction {
  const seen = new Set<string>()
  const folders = new Set([''])
  const written = new Map<Contents, string>()
  const batches = createBatchWriter(dir, {
    work: statSync(tar).size * WORK_PER_BYTE,
    signal,
    onWritten(entries, paths) {
      for (const [index, { contents }] of entries.entries()) written.set(contents, paths[index] as string)
      progress.advance(totalSize(entries))
    },
  })

  function makeFolder(folder: string): boolean {
    if (!folders.has(folder)) {
      bestEffort(() => {
        mkdirSync(dir + sep + folder, { recursive: true })
        folders.add(folder)
      })
    }
    return folders.has(folder)
  }

  async function* counted(data: Uint8Array | AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const block of data instanceof Uint8Array ? [data] : data) {
      signal?.throwIfAborted()
      yield block
      progress.advance(block.length)
    }
  }

  async function writeHere(entry: FileEntry, path: string, data: Parameters<VisitFile>[1]): Promise<void> {
    try {
      await writeFile(entry, counted(data), dir + sep + path)
      written.set(entry.contents, path)
    } catch (thrown) {
      if (!isSystemError(thrown, 'EEXIST', 'EISDIR')) throw thrown
    }
  }

  return {
    visit(entry, data) {
      const path = provisionalPath(entry)
      if (path === undefined || seen.has(path) || !makeFolder(parentOf(path))) return undefined
      seen.add(path)
      const isSmall = data instanceof Uint8Array && data.length <= MAX_BATCHED
      return isSmall ? batches.add(entry, path, data) : writeHere(entry, path, data)
    },
    end: batches.end,
    reconcile(files) {
      const left = files.filter(({ contents, path }) => written.get(contents) !== path)
      if (files.length - left.length < written.size) {
        const wanted = new Map(files.map(({ path, contents }) => [path, contents]))
        for (const [contents, path] of written) {
          if (wanted.get(path) === contents) continue
          unlinkSync(dir + sep + path)
          written.delete(contents)
        }
      }
      // A hard link is copied from the file that it stands for.
      return left.map((entry) => {
        const original = written.get(entry.contents)
        if (original === undefined) return entry
        return { ...entry, contents: { type: 'disk', file: dir + sep + original, size: sizeOf(entry) } }
      })
    },
  }
}
