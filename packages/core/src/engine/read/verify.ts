import { statSync } from 'node:fs'
import { basename } from 'node:path'
import { type Diagnostic, isError, WaybillError } from '../../base/diagnostics/diagnostic.ts'
import { collectProblems } from '../../base/diagnostics/problems.ts'
import { totalSize } from '../../base/entry.ts'
import { createContentsCheck } from './check-contents.ts'
import { detectFormat, type KnownFormats } from './detect.ts'
import type { AnyFormat, VerifyOptions, VerifyResult } from './options.ts'
import { checkPortability } from './portability.ts'
import { type Reading, summarize, withReading } from './reading.ts'
import { checkSums } from './sums.ts'

/** The checks that need no entry's contents but a manifest's. Gives the path of the SHA256SUMS that lists the package. */
async function checkNamesAndSums(reading: Reading): Promise<string | undefined> {
  await new Promise(setImmediate)
  await checkPortability(reading)
  return reading.problems.attempt(reading.place, () => checkSums(reading))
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
  formats: KnownFormats,
): Promise<VerifyResult> {
  const problems = collectProblems()
  const contents = createContentsCheck(path, options, problems.report)
  const opening = { ...options, problems, tolerant: true, streamed: true, visit: contents.visit }
  const result = await withReading(path, opening, async (reading) => {
    const { place } = reading
    const format = await detectFormat(reading, options, formats)
    // The contents come first, so that other threads inflate them while this one does the rest.
    const work = [contents.finish(reading), checkNamesAndSums(reading)] as const
    await Promise.allSettled(work)
    const [, checksums] = await Promise.all(work)
    await problems.attempt(place, () => checkFormat(format, reading))
    return { format: format.name, checksums, ...summarize(reading) }
  })
  const diagnostics = options.strict ? result.diagnostics.map(asError) : result.diagnostics
  if (diagnostics.some(isError)) throw new WaybillError(diagnostics)
  return result
}
