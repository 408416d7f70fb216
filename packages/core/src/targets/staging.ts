import { renameSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fail } from '../base/diagnostics/diagnostic.ts'
import { displayPath, isRealFolder } from '../base/paths.ts'
import { createTempDir, type TempDir } from '../io/files/temp-dir.ts'
import { paced } from './paced.ts'
import type { Work } from './task-kind.ts'

/** The next version of a file, which `make` writes at a temporary path. */
export interface Replacement {
  file: string
  make(draft: string): void | Promise<void>
}

/**
 * Drafts every file, and only then renames them into place. So a failure leaves the old files as they were,
 * and a link that is in a file's place is replaced, not written through.
 */
export async function replaceFiles(replacements: Replacement[], work: Work): Promise<void> {
  // One in each folder, since a rename works only within one file system.
  const scratches = new Map<string, TempDir>()
  const drafts: [draft: string, file: string][] = []
  try {
    for await (const { file, make } of paced(replacements, 'Writing files', work)) {
      if (isRealFolder(file)) {
        fail(
          'output/in-the-way',
          displayPath(file),
          'A folder is in the way.',
          'Delete it in an earlier task.',
        )
      }
      const scratch = scratches.get(dirname(file)) ?? createTempDir(dirname(file))
      scratches.set(dirname(file), scratch)
      const draft = join(scratch.dir, String(drafts.length))
      drafts.push([draft, file])
      await make(draft)
    }
    work.problems.throwIfErrors()
    for (const [draft, file] of drafts) renameSync(draft, file)
  } finally {
    for (const scratch of [...scratches.values()].reverse()) scratch.remove()
  }
}
