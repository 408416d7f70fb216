import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Vitest's global setup: a folder for what several test files share, which goes when the run ends. */
export default function setup({ provide }) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'waybill-shared-')))
  provide('sharedFolder', folder)
  return () => rmSync(folder, { recursive: true, force: true })
}
