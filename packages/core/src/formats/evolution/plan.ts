import { join } from 'node:path'
import { type Diagnostic, error, WaybillError } from '../../base/diagnostics/diagnostic.ts'
import { FILE_MODE, type FileEntry } from '../../base/entry.ts'
import { checkXmlText } from '../../io/xml/characters.ts'
import type { Plan, PlanContext } from '../format.ts'
import { type History, MANIFEST } from './model.ts'
import { type EvolutionOptions, repositoryKeys, snapshotKeys } from './options.ts'
import { assemble } from './plan/assemble.ts'
import { sourceFromFiles } from './plan/from-files.ts'
import { sourceFromGit } from './plan/from-git.ts'
import { findObsolete } from './plan/obsolete-files.ts'
import { writeHistory } from './plan/write.ts'

type Context = PlanContext<EvolutionOptions>

/** Options that belong to the other source, and would be ignored. */
function misplacedOptions({ options, entries, place }: Context): Diagnostic[] {
  const given = (keys: object): string[] =>
    Object.keys(keys).filter((key) => options[key as keyof EvolutionOptions] !== undefined)
  const [keys, message, remedy] =
    options.repo === undefined
      ? [
          given(repositoryKeys),
          'This option is for exporting a repository.',
          "Add `repo: '.'`, or remove it.",
        ]
      : [
          [...given(snapshotKeys), ...(entries.length > 0 ? ['files'] : [])],
          'With `repo`, the files, users and comments all come from git.',
          'Remove it. `include`, `exclude` and `users` apply to a repository.',
        ]
  return keys.map((key) => error('evolution/misplaced-option', `${place}.${key}`, message, remedy))
}

function invalidXmlNames({ folders, documents }: History): Diagnostic[] {
  return [...folders, ...documents].flatMap(({ name, path, place }) => {
    const refused = checkXmlText(name, place)
    return refused ? { ...refused, remedy: `Rename ${JSON.stringify(path)}, or exclude it.` } : []
  })
}

function refuse(diagnostics: Diagnostic[]): void {
  if (diagnostics.length > 0) throw new WaybillError(diagnostics)
}

export async function planExport(context: Context): Promise<Plan<History>> {
  const { options, container, file, place, scratch } = context
  refuse(misplacedOptions(context))
  const source = await (options.repo === undefined
    ? sourceFromFiles(context)
    : sourceFromGit(options.repo, context))
  const { history, contentFiles } = assemble(source, place)
  refuse(invalidXmlNames(history))

  const alone = container === 'file'
  const contents = await writeHistory(history, join(scratch, MANIFEST), options.dateElement)
  const xml: FileEntry = { kind: 'file', path: alone ? file : MANIFEST, mode: FILE_MODE, contents }
  const obsolete = alone ? () => findObsolete(contentFiles, context) : []
  return { entries: [xml, ...contentFiles], model: history, obsolete }
}
