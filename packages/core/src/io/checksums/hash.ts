import { createHash } from 'node:crypto'
import type { Contents } from '../../base/entry.ts'
import { streamContents } from '../files/contents.ts'

/** A hash in lower-case hex. */
export async function hashContents(contents: Contents, algorithm = 'sha256'): Promise<string> {
  const hash = createHash(algorithm)
  for await (const block of streamContents(contents)) hash.update(block)
  return hash.digest('hex')
}
