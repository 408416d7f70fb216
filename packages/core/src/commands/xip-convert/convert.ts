import { statSync } from 'node:fs'
import { basename, dirname, extname, join, resolve } from 'node:path'
import { fail, warning } from '../../base/diagnostics/diagnostic.ts'
import type { Entry } from '../../base/entry.ts'
import { displayPath, pathInside, realPath } from '../../base/paths.ts'
import type { Artifact } from '../../engine/pack/artifact.ts'
import type { ReadingOptions } from '../../engine/read/options.ts'
import { type Reading, withReading } from '../../engine/read/reading.ts'
import type { Format, Plan, PlanContext } from '../../formats/format.ts'
import { checkPathLengths } from '../../formats/xip/check/path-length.ts'
import { checkXip } from '../../formats/xip/check.ts'
import { xip } from '../../formats/xip/format.ts'
import type { Xip } from '../../formats/xip/model.ts'
import { detectXip } from '../../formats/xip/read/detect.ts'
import { type ReadXip, readXip, withoutJunk } from '../../formats/xip/read.ts'
import { layOutFolder } from '../../formats/xip/write/folder.ts'
import { layOutSingleFile } from '../../formats/xip/write/single-file.ts'
import { isSecret } from '../../io/files/default-excludes.ts'
import { writeOutput } from '../../io/files/output-file.ts'
import { withTempDir } from '../../io/files/temp-dir.ts'
import { packFile } from '../pack/pack-file.ts'
import type { XipConversion } from './api.ts'

type Source = ReadXip & { entries: Entry[] }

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

/** A folder that people work in may hold keys. As in any package, they stay out unless something names them. */
function withoutSecrets(source: ReadXip, { opened, context }: Reading): Source {
  const unused = new Set(opened.container === 'folder' ? source.loose.map(({ path }) => path) : [])
  const entries = withoutJunk(opened.entries)
  const secrets = new Set(
    entries.filter((entry) => unused.has(entry.path) && isSecret(entry)).map(({ path }) => path),
  )
  for (const path of secrets) {
    const message = 'It looks like an environment file or a private key, so it was left out.'
    context.report(
      warning('files/secret', path, message, 'Move it out of the folder, or have an element refer to it.'),
    )
  }
  const stays = ({ path }: { path: string }): boolean => !secrets.has(path)
  const paths = source.paths.filter((path) => !secrets.has(path))
  return { ...source, loose: source.loose.filter(stays), paths, entries: entries.filter(stays) }
}

/** A zip is its folder, so between those two the files are only copied. */
function layOut(
  source: Source,
  { opened }: Reading,
  { container, file, report }: PlanContext<unknown>,
): Plan<Xip> {
  if (container !== 'file' && opened.container !== 'file') {
    return { entries: source.entries, model: source }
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
  const read = await writeOutput(file, (output) => readXip(opened, { ...context, spool: { file, output } }))
  const source = withoutSecrets(read, reading)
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
    return withTempDir(dirname(resolve(to)), async (scratch) => ({
      artifact: await convertOpened(reading, to, scratch),
      diagnostics: reading.problems.all,
    }))
  })
}
