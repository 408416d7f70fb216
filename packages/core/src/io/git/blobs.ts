import { closeSync, openSync, readSync } from 'node:fs'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import type { DiskContents } from '../../base/entry.ts'
import { displayPath } from '../../base/paths.ts'
import { type GitOptions, inBatches, runGit } from './process.ts'

export interface BlobOptions extends Pick<GitOptions, 'dir' | 'signal'> {
  /** The scratch file that the blobs go into. */
  file: string
  /** Told now and then how many have arrived. */
  onCount(count: number): void
}

export interface Blobs {
  contents: Map<string, DiskContents>
  /** The ids of those that only stand for a file in Git LFS. */
  pointers: Set<string>
}

const POINTER = /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\/v1\r?\n/
const MAX_POINTER = 1024
const POLL_MS = 100

/**
 * Copies blobs out of a repository, end to end into one file. Git writes it directly, so no blob passes
 * through this process, and only the line before each is read here, to learn where it lies.
 */
export async function spoolBlobs(ids: string[], { dir, signal, file, onCount }: BlobOptions): Promise<Blobs> {
  const blobs: Blobs = { contents: new Map(), pointers: new Set() }
  const head = Buffer.alloc(160)
  const [outputFd, inputFd] = [openSync(file, 'w'), openSync(file, 'r')]
  let position = 0

  function index(finished: boolean): void {
    for (let id = ids[blobs.contents.size]; id !== undefined; id = ids[blobs.contents.size]) {
      const read = readSync(inputFd, head, 0, head.length, position)
      if (read < head.length && !finished) break
      const text = head.toString('latin1', 0, read)
      const [line, size] = /^\w+ blob (\d+)\n/.exec(text) ?? []
      if (line === undefined) break
      const contents = { type: 'disk', file, offset: position + line.length, size: Number(size) } as const
      if (contents.size < MAX_POINTER && POINTER.test(text.slice(line.length))) blobs.pointers.add(id)
      blobs.contents.set(id, contents)
      position = contents.offset + contents.size + 1
    }
    onCount(blobs.contents.size)
  }

  const poll = setInterval(index, POLL_MS, false)
  try {
    await runGit(['cat-file', '--batch', '--buffer'], { dir, signal, input: inBatches(ids), outputFd })
    index(true)
  } finally {
    clearInterval(poll)
    closeSync(outputFd)
    closeSync(inputFd)
  }

  const missing = ids[blobs.contents.size]
  if (missing === undefined) return blobs
  const remedy = 'Clone it again in full, without --filter. `git fsck` tells whether it is damaged.'
  return fail('git/missing-object', displayPath(dir), `The repository lacks the blob ${missing}.`, remedy)
}
