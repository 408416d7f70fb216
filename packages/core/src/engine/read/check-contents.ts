import type { VisitFile } from '../../archive/containers/container.ts'
import type { Report } from '../../base/diagnostics/diagnostic.ts'
import { diagnose } from '../../base/diagnostics/system-error.ts'
import { type Contents, isFile } from '../../base/entry.ts'
import type { WorkOptions } from '../../base/progress.ts'
import { readInBatches } from './batches.ts'
import { readProgress } from './progress.ts'
import type { Reading } from './reading.ts'

/** Reads every file to its end, which checks it. One damaged file does not keep the others from being checked. */
export interface ContentsCheck {
  /** Checks a compressed tar's files while it is listed. */
  visit: VisitFile
  /** Checks whatever `visit` was not given. */
  finish(reading: Reading): Promise<void>
}

export function createContentsCheck(path: string, options: WorkOptions, report: Report): ContentsCheck {
  const progress = readProgress(path, options)
  const checked = new Set<Contents>()

  async function readToEnd(
    blocks: AsyncIterable<Uint8Array>,
    advance?: (bytes: number) => void,
  ): Promise<void> {
    try {
      for await (const block of blocks) advance?.(block.length)
    } catch (thrown) {
      diagnose(thrown, path).forEach(report)
    }
  }

  return {
    visit({ contents }, data) {
      checked.add(contents)
      if (!(data instanceof Uint8Array)) return readToEnd(data, progress.advance)
      progress.advance(data.length)
      return undefined
    },
    finish(reading) {
      const files = reading.opened.entries.filter(isFile)
      const left = checked.size > 0 ? files.filter(({ contents }) => !checked.has(contents)) : files
      return readInBatches(reading, left, { progress, alone: (_, blocks) => readToEnd(blocks) })
    },
  }
}
