import { dirname, join } from 'node:path'
import { fail } from '../base/diagnostics/diagnostic.ts'
import { displayPath, isRealFolder } from '../base/paths.ts'
import { createTempDir, type TempDir } from '../io/files/temp-dir.ts'
import { applyChanges, type Change } from '../io/files/transaction.ts'
import { withProgress } from './progress.ts'
import type { TaskRunner } from './task-kind.ts'

/** The next version of a file, which `make` writes at a temporary path. */
export interface NewFile {
  file: string
  make(temp: string): void | Promise<void>
}

/**
 * Writes every file under a temporary name, and only then renames them into place. So a failure at any
 * step leaves the old files as they were, and a link that is in a file's place is replaced, not written through.
 */
export async function writeFiles(files: NewFile[], runner: TaskRunner): Promise<void> {
  // One in each folder, since a rename works only within one file system.
  const tempDirs = new Map<string, TempDir>()
  const changes: Change[] = []
  try {
    for await (const { file, make } of withProgress(files, 'Writing files', runner)) {
      if (isRealFolder(file)) {
        fail(
          'output/in-the-way',
          displayPath(file),
          'A folder is in the way.',
          'Delete it in an earlier task.',
        )
      }
      const tempDir = tempDirs.get(dirname(file)) ?? createTempDir(dirname(file))
      tempDirs.set(dirname(file), tempDir)
      const temp = join(tempDir.dir, String(changes.length))
      changes.push({ from: temp, to: file })
      await make(temp)
    }
    runner.problems.throwIfErrors()
    applyChanges(changes)
    runner.addOutputs?.(files.map(({ file }) => file))
  } finally {
    for (const tempDir of [...tempDirs.values()].reverse()) tempDir.remove()
  }
}
