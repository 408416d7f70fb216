import { statSync } from 'node:fs'
import { basename } from 'node:path'
import { type Diagnostic, isError, WaybillError } from '../../base/diagnostics/diagnostic.ts'
import { diagnose } from '../../base/diagnostics/system-error.ts'
import { totalSize } from '../../base/entry.ts'
import type { FormatList } from '../../formats/format.ts'
import { detectFormat } from './detect.ts'
import { eachFile } from './each-file.ts'
import type { AnyFormat, VerifyOptions, VerifyResult } from './options.ts'
import { checkPortability } from './portability.ts'
import { type Reading, summarize, withReading } from './reading.ts'
import { checkSums } from './sums.ts'

/** Reading contents checks them. One damaged file does not keep the others from being checked. */
function checkContents(reading: Reading): Promise<void> {
  return eachFile(reading, async (_, blocks) => {
    try {
      for await (const _block of blocks);
    } catch (thrown) {
      diagnose(thrown, reading.place).forEach(reading.context.report)
    }
  })
}

async function checkFormat(format: AnyFormat, { opened, context }: Reading): Promise<void> {
  const checking = { file: basename(opened.path), report: context.report }
  if (format.read) {
    const model = await format.read(opened, context)
    format.check?.(model, checking)
  }
  const size = opened.container === 'folder' ? totalSize(opened.entries) : statSync(opened.path).size
  format.checkSize?.(size, checking)
}

function asError(diagnostic: Diagnostic): Diagnostic {
  return diagnostic.severity === 'warning' ? { ...diagnostic, severity: 'error' } : diagnostic
}

export async function verify(
  path: string,
  options: VerifyOptions,
  formats: FormatList,
): Promise<VerifyResult> {
  const result = await withReading(path, { ...options, tolerant: true }, async (reading) => {
    const { place, problems } = reading
    const format = await detectFormat(reading, options, formats)
    checkPortability(reading)
    // The hash is computed on this thread while others inflate.
    const work = [problems.attempt(place, () => checkSums(reading)), checkContents(reading)] as const
    await Promise.allSettled(work)
    const [checksums] = await Promise.all(work)
    await problems.attempt(place, () => checkFormat(format, reading))
    return { format: format.name, checksums, ...summarize(reading) }
  })
  const diagnostics = options.strict ? result.diagnostics.map(asError) : result.diagnostics
  if (diagnostics.some(isError)) throw new WaybillError(diagnostics)
  return result
}
