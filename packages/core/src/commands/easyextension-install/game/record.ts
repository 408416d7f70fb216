import * as v from 'valibot'
import { FILE_MODE } from '../../../base/entry.ts'
import { POSITIONS, type Requirement, type Search } from '../../../formats/easyextension/model.ts'
import { DOTTED_NUMBERS, RECORD_FOLDER } from '../../../formats/easyextension/names.ts'
import { isInState, type State, stateOf } from './state.ts'
import { failDamaged, pathSchema, readStored, stateSchema, storedBytes } from './stored.ts'
import { FOLDER, type Game, type Node } from './tree.ts'

const RECORD = `${RECORD_FOLDER}/installed.json`

/** Holds each file that an extension has changed or overwritten, under its SHA-256. */
export const ORIGINALS: string = `${RECORD_FOLDER}/originals`

/** What one extension did to one path. */
export interface Effect {
  path: string
  before: Node | undefined
  after: Node
  /** If it only edited the file: the searches, with which that can be done again. */
  searches?: Search[]
}

/** An `Effect`, as it is stored. */
export interface Change {
  path: string
  before: State
  after: State
  searches?: Search[]
}

/** One extension in the record. Players keep these, so docs/formats/easyextension.md has their shape. */
export interface Installed {
  name: string
  title: string
  extversion: string
  author: string
  description?: string
  /** Of what the package says and holds, whichever container it came in. */
  digest: string
  require: Requirement[]
  changes: Change[]
}

const search = v.object({ add: v.picklist(POSITIONS), target: v.string(), bullet: v.string() })
const change = v.object({
  path: pathSchema,
  before: stateSchema,
  after: stateSchema,
  searches: v.optional(v.array(search)),
})
const record = v.object({
  extensions: v.array(
    v.object({
      name: v.string(),
      title: v.string(),
      extversion: v.pipe(v.string(), v.regex(DOTTED_NUMBERS)),
      author: v.string(),
      description: v.optional(v.string()),
      digest: v.string(),
      require: v.array(v.object({ file: pathSchema, need: v.boolean() })),
      changes: v.array(change),
    }),
  ),
})

/** The installed extensions, each on top of those before it. */
export async function readRecord(game: Game): Promise<Installed[]> {
  return (await readStored<{ extensions: Installed[] }>(game, RECORD, record))?.extensions ?? []
}

/** The files and links that an extension added or changed. */
export function filesOf(extension: Installed | undefined): string[] {
  return extension?.changes.flatMap(({ path, after }) => (after?.kind === 'folder' ? [] : path)) ?? []
}

/** Turns effects into changes, and keeps the files that they have displaced. */
export async function recordChanges(game: Game, effects: Iterable<Effect>): Promise<Change[]> {
  const changes: Change[] = []
  for (const { path, before, after, searches } of effects) {
    const state = await stateOf(before)
    if (before?.kind === 'file' && state?.kind === 'file') {
      game.set(`${ORIGINALS}/${state.sha256}`, before)
    }
    changes.push({ path, before: state, after: await stateOf(after), searches })
  }
  return changes
}

/** What was at a path before a change. */
export async function readOriginal(game: Game, { path, before }: Change): Promise<Node | undefined> {
  if (before?.kind !== 'file') return before ?? undefined
  const kept = `${ORIGINALS}/${before.sha256}`
  const node = game.get(kept)
  if (node?.kind === 'file' && (await isInState(node, before))) return { ...node, mode: before.mode }
  return failDamaged(game, kept, `the original of "${path}" is ${node ? 'not as it was' : 'missing'}.`)
}

/** Sets the record, and drops the originals that it no longer needs. With no extensions, nothing stays. */
export function writeRecord(game: Game, extensions: Installed[]): void {
  const changes = extensions.flatMap((extension) => extension.changes)
  const needed = new Set(changes.flatMap(({ before }) => (before?.kind === 'file' ? before.sha256 : [])))
  for (const name of game.list(ORIGINALS)) {
    if (!needed.has(name)) game.set(`${ORIGINALS}/${name}`, undefined)
  }
  game.set(ORIGINALS, needed.size > 0 ? FOLDER : undefined)
  const contents = { type: 'memory', bytes: storedBytes({ extensions }) } as const
  game.set(RECORD, extensions.length > 0 ? { kind: 'file', contents, mode: FILE_MODE } : undefined)
}
