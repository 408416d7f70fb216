import type { OutputFile } from '../../../io/files/output-file.ts'
import type { Payload } from '../model.ts'

/** A scratch file that takes decoded base64, one payload after another. */
export interface Spool {
  file: string
  output: OutputFile
}

/** The last `size` bytes that were written. With no spool, only their number is kept. */
export function lastPayload(spool: Spool | undefined, size: number): Payload {
  if (!spool) return { size }
  return { size, contents: { type: 'disk', file: spool.file, offset: spool.output.position - size, size } }
}
