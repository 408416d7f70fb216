import { join } from 'node:path'
import * as v from 'valibot'
import { fail } from '../../../base/diagnostics/diagnostic.ts'
import { messageOf } from '../../../base/diagnostics/system-error.ts'
import { displayPath, pathError } from '../../../base/paths.ts'
import { isRecord, type Schema } from '../../../base/schema.ts'
import { decodeText } from '../../../base/text/decode.ts'
import { readContents } from '../../../io/files/contents.ts'
import type { Game } from './tree.ts'

/** The version of the record and the journal. Raise it whenever an older Waybill would misread them. */
const STORED_VERSION = 1

export const pathSchema: Schema = v.pipe(
  v.string(),
  v.check((path) => !pathError(path), "Not a path in the game's folder"),
)

export const stateSchema: Schema = v.nullable(
  v.variant('kind', [
    v.object({
      kind: v.literal('file'),
      sha256: v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/)),
      mode: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(0o777)),
    }),
    v.object({ kind: v.literal('link'), target: v.string() }),
    v.object({ kind: v.literal('folder') }),
  ]),
)

export function failDamaged(game: Game, path: string, cause: string): never {
  return fail(
    'easyextension/damaged-record',
    displayPath(join(game.dir, path)),
    `Waybill's record of this game's extensions is damaged: ${cause}`,
    'Restore it from a backup. Failing that, reinstall the game and then its extensions.',
  )
}

/** Reads one of the JSON files that Waybill keeps in the game, or nothing if it is not there. */
export async function readStored<T>(game: Game, path: string, schema: Schema): Promise<T | undefined> {
  const node = game.onDisk(path)
  if (!node) return undefined
  if (node.kind !== 'file') failDamaged(game, path, `this is a ${node.kind}.`)
  const { text } = decodeText(await readContents(node.contents))
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch (thrown) {
    failDamaged(game, path, `${messageOf(thrown)}.`)
  }

  const version = isRecord(data) ? data.version : undefined
  if (typeof version === 'number' && version > STORED_VERSION) {
    const message = `A newer Waybill wrote this record. It has version ${version}, and this one reads up to ${STORED_VERSION}.`
    fail('easyextension/newer-record', displayPath(join(game.dir, path)), message, 'Upgrade Waybill.')
  }
  if (version !== STORED_VERSION) failDamaged(game, path, 'it has no version.')
  const { issues, output } = v.safeParse(schema, data)
  if (issues) failDamaged(game, path, `${issues[0].message}, at ${v.getDotPath(issues[0])}.`)
  return output as T
}

export function storedBytes(data: object): Buffer {
  return Buffer.from(`${JSON.stringify({ version: STORED_VERSION, ...data }, null, 2)}\n`)
}
