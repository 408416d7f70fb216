import { closeSync, openSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fail } from '../../../base/diagnostics/diagnostic.ts'
import { isSystemError } from '../../../base/diagnostics/system-error.ts'
import { writeFully } from '../../../io/files/output-file.ts'
import { createTempDir } from '../../../io/files/temp-dir.ts'

/** A compressed tar, decompressed into the temporary folder so that it can be read in any order. */
export interface TemporaryCopy {
  file: string
  append(bytes: Uint8Array): void
  remove(): void
}

function inTemporaryFolder<T>(step: () => T): T {
  try {
    return step()
  } catch (thrown) {
    if (!isSystemError(thrown)) throw thrown
    const message = `A compressed tar is unpacked here to be read out of order, and that failed (${thrown.code}).`
    return fail(
      'tar/temporary-folder',
      tmpdir(),
      message,
      'Free some space, or set TMPDIR to another folder.',
    )
  }
}

export function createTemporaryCopy(): TemporaryCopy {
  const folder = inTemporaryFolder(() => createTempDir(tmpdir()))
  const file = join(folder.dir, 'unpacked.tar')
  const fd = inTemporaryFolder(() => openSync(file, 'w'))
  let size = 0
  return {
    file,
    append(bytes) {
      inTemporaryFolder(() => writeFully(fd, bytes, size))
      size += bytes.length
    },
    remove() {
      closeSync(fd)
      folder.remove()
    },
  }
}
