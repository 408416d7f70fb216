import { type GitOptions, inBatches, streamFields } from './process.ts'

/** What one commit did to one path. Paths are raw: see `decodeRaw`. */
export interface Change {
  path: string
  /** Where the file was before, if it was renamed. */
  from?: string
  /** What is at the path afterwards. */
  kind: 'file' | 'executable' | 'link' | 'submodule' | 'nothing'
  blob: string
}

export interface ChangeOptions extends Pick<GitOptions, 'dir' | 'signal'> {
  /** Told if a commit moved so many files that only the unchanged ones among them could be followed. */
  onTooManyRenames(): void
}

const KINDS: Record<string, Change['kind']> = {
  '000000': 'nothing',
  '100755': 'executable',
  '120000': 'link',
  '160000': 'submodule',
}

/** Finding renames takes time by the square of this. */
export const RENAME_LIMIT = 5000

const DIFF = ['diff-tree', '--stdin', '--always', '--root', '-r', '-z', '--raw', '--no-abbrev']
const RENAMES = ['--find-renames=50%', `-l${RENAME_LIMIT}`, '--ignore-submodules=none']

/** How each commit differs from the parent given with it, or from nothing: one list for each pair, in order. */
export async function* streamChanges(
  pairs: [commit: string, parent?: string][],
  options: ChangeOptions,
): AsyncGenerator<Change[]> {
  const input = inBatches(pairs.map((pair) => pair.join(' ').trimEnd()))
  const onRemarks = (text: string): void => {
    if (text.includes('rename detection was skipped')) options.onTooManyRenames()
  }
  let changes: Change[] | undefined
  /** `:oldMode newMode oldBlob newBlob status`, of the change whose paths come next. */
  let head: string[] | undefined
  let from: string | undefined

  for await (const fields of streamFields([...DIFF, ...RENAMES], { ...options, input, onRemarks })) {
    for (const field of fields) {
      if (head === undefined) {
        if (field.startsWith(':')) head = field.split(' ')
        else {
          if (changes) yield changes
          changes = []
        }
        continue
      }
      const [, mode = '', , blob = '', status = ''] = head
      if (status.startsWith('R') && from === undefined) {
        from = field
        continue
      }
      changes?.push({ path: field, from, kind: KINDS[mode] ?? 'file', blob })
      head = undefined
      from = undefined
    }
  }
  if (changes) yield changes
}
