import type { BuildLog } from './build.ts'

const write = (text: string): boolean => process.stderr.write(`${text}\n`)

/** For a host that has no log of its own, or has closed it by the time of the pack. */
export const stderrLog: BuildLog = {
  info: write,
  warn: (text) => write(`[waybill] ${text}`),
  error: (text) => write(`[waybill] ${text}`),
}
