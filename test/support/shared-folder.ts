import { mkdtempSync, realpathSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Vitest's global setup: a folder for what several test files share, which goes when the run ends. */
export default function setup({ provide }) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'waybill-shared-')))
  provide('sharedFolder', folder)
  return () => rm(folder, { recursive: true, force: true })
}
