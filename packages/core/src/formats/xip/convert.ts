import { statSync } from 'node:fs'
import { basename, dirname, extname, join, resolve } from 'node:path'
import { fail } from '../../diagnostics/diagnostic.ts'
import { writeOutput } from '../../files/output-file.ts'
import { displayPath, pathInside, realPath } from '../../files/paths.ts'
import { withScratch } from '../../files/scratch.ts'
import type { Artifact } from '../../pack/artifact.ts'
import { packFile } from '../../pack/pack-file.ts'
import type { ReadingOptions } from '../../read/options.ts'
import { type Reading, withReading } from '../../read/reading.ts'
import type { Format, Plan, PlanContext } from '../format.ts'
import type { XipConversion } from './api.ts'
import { checkXip } from './check.ts'
import { xip } from './format.ts'
import type { Xip } from './model.ts'
import { checkPathLengths } from './path-length.ts'
import { detectXip } from './read/detect.ts'
import { type ReadXip, readXip, withoutLitter } from './read/read.ts'
import { layOutFolder } from './write/folder.ts'
import { layOutSingleFile } from './write/single-file.ts'

/** `to` with the trailing slash that a folder needs, which a shell's user often leaves out. */
function targetOf(from: string, to: string): string {
  const [source, target] = [realPath(resolve(from)), realPath(resolve(to))]
  if ((pathInside(source, target) ?? pathInside(target, source)) !== undefined) {
    const message = `The result would ${source === target ? 'replace' : 'overlap'} "${displayPath(resolve(from))}", which it is made from.`
    fail('xip/overlap', to, message, 'Write it somewhere else.')
  }
  const isFolder = extname(to) === '' || statSync(to, { throwIfNoEntry: false })?.isDirectory()
  return isFolder && !/[/\\]$|\.(xip|xml|zip)$/i.test(to) ? `${to}/` : to
}

/** A zip is its folder, so between those two the files are only copied. */
function layOut(
  source: ReadXip,
  { opened }: Reading,
  { container, file, report }: PlanContext<unknown>,
): Plan<Xip> {
  if (container !== 'file' && opened.container !== 'file') {
    return { entries: withoutLitter(opened.entries), model: source }
  }
  source.losses.forEach(report)
  return container === 'file' ? layOutSingleFile(source, file) : layOutFolder(source)
}

async function convertOpened(reading: Reading, to: string, scratch: string): Promise<Artifact> {
  const { opened, place, context, problems } = reading
  const { report, signal, onProgress } = context
  if (!(await detectXip(opened, context))) {
    const remedy = 'Give an XML file of XIP elements, or a folder or zip of such files.'
    fail('xip/not-xip', place, 'This is not a XIP.', remedy)
  }
  const file = join(scratch, 'binaries')
  const source = await writeOutput(file, (output) => readXip(opened, { ...context, spool: { file, output } }))
  // How long the paths are matters only for those that will be written.
  checkXip({ ...source, paths: [] }, { file: basename(opened.path), options: {}, report })
  problems.throwIfErrors()

  const format: Format<unknown, Xip> = {
    name: xip.name,
    defaultFile: xip.defaultFile,
    endings: xip.endings,
    defaultFiles: () => 'none',
    plan: (planning) => layOut(source, reading, planning),
    check: (model, checking) => checkPathLengths(model.paths, to).forEach(checking.report),
  }
  const { artifacts, diagnostics } = await packFile(to, { format }, { signal, onProgress, cache: false })
  diagnostics.forEach(report)
  return artifacts[0] as Artifact
}

export function convertXip(
  from: string,
  given: string,
  options: ReadingOptions = {},
): Promise<XipConversion> {
  return withReading(from, options, (reading) => {
    const to = targetOf(from, given)
    // Beside the result, since the system's temporary folder may be in memory.
    return withScratch(dirname(resolve(to)), async (scratch) => ({
      artifact: await convertOpened(reading, to, scratch),
      diagnostics: reading.problems.all,
    }))
  })
}
