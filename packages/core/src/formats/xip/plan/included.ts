import { basename, join } from 'node:path'
import { type Entry, type FileEntry, isFile } from '../../../base/entry.ts'
import { DEFAULT_LIMITS } from '../../../base/limits.ts'
import { displayPath } from '../../../base/paths.ts'
import { arrange } from '../../../io/files/arrange.ts'
import { writeOutput } from '../../../io/files/output-file.ts'
import { collect, type FolderSource } from '../../../io/select/collect.ts'
import { resolveFileSets } from '../../../io/select/file-set.ts'
import type { Plan } from '../../format.ts'
import { POOL_FILE } from '../model.ts'
import { type ReadXip, readXip } from '../read.ts'
import type { Context } from './scope.ts'

function collectIncluded(context: Context): Entry[] {
  const { options, place, report } = context
  const sets = resolveFileSets(options.include ?? [], `${place}.include`, context).map((set) => {
    const source = set.origin as FolderSource
    const entries = collect(source, set, { report })
    // At the top, this pool would become the parent of everything else in the package.
    if (!entries.some(({ path }) => path === POOL_FILE)) return entries
    return entries.map((entry) => ({ ...entry, path: `${basename(source.dir)}/${entry.path}` }))
  })
  return arrange(sets.flat(), `${place}.include`, report)
}

/** The hand-written folders, as one package. Its places name the files on disk. */
export async function readIncluded(context: Context): Promise<Plan<ReadXip>> {
  const { report, stream, signal, scratch } = context
  const entries = collectIncluded(context)
  const file = join(scratch, 'included')
  const nameOf = ({ path, contents }: FileEntry): string =>
    contents.type === 'disk' ? displayPath(contents.file) : path
  const model = await writeOutput(file, (output) => {
    const spool = context.container === 'file' ? { file, output } : undefined
    const reading = { limits: DEFAULT_LIMITS, report, stream, signal, spool, nameOf }
    return readXip({ path: context.path, container: 'folder', entries }, reading)
  })
  return {
    entries: entries.filter(isFile),
    model: { ...model, envelope: { ...model.envelope, place: context.place } },
  }
}
