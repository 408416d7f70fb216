import { createHash, hash } from 'node:crypto'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { type Diagnostic, isError, warning } from '../base/diagnostics/diagnostic.ts'
import { bestEffort } from '../base/diagnostics/system-error.ts'
import { realPath } from '../base/paths.ts'
import { hashContents } from '../io/checksums/hash.ts'
import { cacheDir } from '../io/files/user-dirs.ts'
import { configText } from './config-text.ts'
import { type DiskSet, describeSets, diskSets, type Found, findFiles } from './file-sets.ts'
import type { Node } from './graph.ts'
import { paced } from './paced.ts'
import { shown } from './paths.ts'
import type { Setting, Work } from './task-kind.ts'

/** Whether a target with `inputs` has anything to do. */
export interface Freshness {
  upToDate: boolean
  /** Call it before the tasks, so that a run that fails halfway is never taken for a whole one. */
  forget(): void
  remember(): Promise<void>
}

type Watch = Pick<Work, 'signal' | 'onProgress' | 'problems'>

interface Listing {
  files: Found[]
  /** Why the listing cannot be relied on. */
  doubts: Diagnostic[]
}

function list(sets: DiskSet[], setting: Setting): Listing {
  const doubts: Diagnostic[] = []
  const doubt = (place: string, cause: string, remedy: string): void =>
    void doubts.push(
      warning('target/cannot-compare', place, `${cause} So the target runs every time.`, remedy),
    )
  const files = sets.flatMap((set) => {
    // A tool reads what a link points to, so that is what counts.
    const found = findFiles(set, {
      followLinks: true,
      report: (one) => isError(one) && doubt(one.place, one.message, one.remedy),
    })
    if (found.length === 0)
      doubt(set.place, `Nothing matches "${describeSets([set], setting)}".`, 'Correct or remove it.')
    return found
  })
  return { files, doubts }
}

async function digest(files: Found[], setting: Setting, work: Watch): Promise<string> {
  const sum = createHash('sha256')
  for await (const entry of paced(files, 'Comparing files', work)) {
    const contents = entry.kind === 'file' ? await hashContents(entry.contents) : entry.kind
    sum.update(JSON.stringify([shown(entry.file, setting), entry.mode, contents]))
  }
  return sum.digest('hex')
}

/** The target itself, the rest of the config, and the values that its templates can use. */
function definition(node: Node, { config }: Setting): string {
  const { given, values } = config
  const text = configText({ ...given, targets: given.targets?.[node.name] })
  // `previousVersion` is a getter that asks git, so only a config that mentions it pays for that.
  const keys = Object.keys(values).filter((key) => key !== 'previousVersion' || text.includes(key))
  return hash('sha256', JSON.stringify([text, keys.sort().map((key) => [key, values[key]])]))
}

/** Compares contents, not times, with the record of the last run that succeeded. It writes nothing. */
export async function checkFreshness(node: Node, setting: Setting, work: Watch): Promise<Freshness> {
  const file = join(
    cacheDir(),
    'targets-1',
    hash('sha256', `${realPath(setting.root)}\0${node.name}`).slice(0, 32),
  )
  // Resolved each time, since a string names a file or a folder only once that exists.
  const listOutputs = (): Listing => list(diskSets(node.outputs ?? [], 'outputs', setting), setting)
  const before = listOutputs()
  const written = new Set(before.files.map((entry) => entry.file))
  const inputs = list(diskSets(node.inputs ?? [], 'inputs', setting), setting)
  // Taken before the tasks run, so that a file that is edited meanwhile counts as changed next time.
  const read = await digest(
    inputs.files.filter((entry) => !written.has(entry.file)),
    setting,
    work,
  )
  const record = async ({ files }: Listing): Promise<string> =>
    [definition(node, setting), read, await digest(files, setting, work)].join('\n')

  // Without its record a target just runs again, so a cache that cannot be used is no error.
  const last = bestEffort(() => readFileSync(file, 'utf8'))
  return {
    upToDate:
      last !== undefined &&
      inputs.doubts.length + before.doubts.length === 0 &&
      last === (await record(before)),
    forget: () => bestEffort(() => rmSync(file, { force: true })),
    async remember() {
      const after = listOutputs()
      const doubts = [...inputs.doubts, ...after.doubts]
      doubts.forEach(work.problems.report)
      if (doubts.length > 0) return
      const text = await record(after)
      bestEffort(() => {
        mkdirSync(dirname(file), { recursive: true })
        writeFileSync(file, text)
      })
    },
  }
}
