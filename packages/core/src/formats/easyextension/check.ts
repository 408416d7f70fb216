import { type Diagnostic, error, notice, warning } from '../../base/diagnostics/diagnostic.ts'
import { closestMatch } from '../../base/diagnostics/near-miss.ts'
import { ancestorsOf, nameOf, pathError } from '../../base/paths.ts'
import { count } from '../../base/text/amounts.ts'
import { foldPath } from '../../io/files/arrange.ts'
import { isJunk } from '../../io/files/default-excludes.ts'
import type { CheckContext } from '../format.ts'
import type { Copy, Edit, Extension, Placed } from './model.ts'
import { DOTTED_NUMBERS, isRecordPath } from './names.ts'
import type { EasyExtensionOptions } from './options.ts'
import { destinationOf, findSources, type Sources } from './sources.ts'

/** What a package may well hold without installing it. */
const DOCUMENTATION = /^(readme|licen[cs]e|copying|changelog|credits|authors)\b[^/]*$|^easyExtension\.dtd$/i

function* checkGamePath(path: string, place: string): Generator<Diagnostic> {
  const problem = pathError(path) ?? (isRecordPath(path) && 'is where Waybill keeps its own record')
  if (!problem) return
  const remedy = "Give a path inside the game's folder, relative to it and with forward slashes."
  yield error('easyextension/bad-path', place, `The path "${path}" ${problem}.`, remedy)
}

function* checkIdentity(
  { title, version, author, place }: Extension,
  packing: boolean,
): Generator<Diagnostic> {
  if (!DOTTED_NUMBERS.test(version)) {
    const example = /\d+(\.\d+)*/.exec(version)?.[0] ?? '1.0'
    yield error(
      'easyextension/version',
      packing ? `${place}.extversion` : place,
      `The version "${version}" is not dotted numbers, which is all that the format allows.`,
      `Set ${packing ? "the package's `extversion` option" : 'extversion'} to numbers such as "${example}".`,
    )
  }
  for (const [what, value] of Object.entries({ title, author })) {
    if (value.trim() !== '') continue
    yield error('easyextension/blank', place, `The extension's ${what} is blank.`, 'Fill it in.')
  }
}

function* checkRequirements({ requirements }: Extension): Generator<Diagnostic> {
  const needed = new Set(
    requirements.flatMap(({ file, need }) => (need ? [file, ...ancestorsOf(file)] : [])).map(foldPath),
  )
  for (const { file, need, place } of requirements) {
    yield* checkGamePath(file, place)
    if (need || !needed.has(foldPath(file))) continue
    const message = `"${file}" must both exist and not exist, so the extension can never be installed.`
    yield error('easyextension/contradiction', place, message, 'Remove one of the requirements.')
  }
}

function* checkCopy(copy: Placed<Copy>, { entries }: Extension, sources: Sources): Generator<Diagnostic> {
  const { from, place } = copy
  const problem = pathError(from)
  if (problem) {
    const remedy = 'Name a file or folder in the package, with forward slashes.'
    yield error('easyextension/bad-path', place, `The source "${from}" ${problem}.`, remedy)
    return
  }
  yield* checkGamePath(destinationOf(copy), place)
  if (sources.of.get(from)?.length) return
  const paths = [...new Set(entries.flatMap(({ path }) => [path, ...ancestorsOf(path)]))]
  const near = paths.find((path) => nameOf(path) === nameOf(from)) ?? closestMatch(from, paths)
  const remedy = near ? `Did you mean "${near}"?` : 'Add it to the package, or remove the copy.'
  yield error('easyextension/missing-source', place, `The package holds no file or folder "${from}".`, remedy)
}

function* checkEdit({ file, searches, place }: Placed<Edit>): Generator<Diagnostic> {
  yield* checkGamePath(file, place)
  for (const search of searches.filter(({ target }) => target.trim() === '')) {
    yield error('easyextension/blank', search.place, 'The target is blank.', `Give a line of "${file}".`)
  }
}

function* checkUse({ steps, place }: Extension, { unused }: Sources): Generator<Diagnostic> {
  if (steps.length === 0) {
    yield warning('easyextension/no-steps', place, 'The extension changes nothing.', 'Add a copy or an edit.')
  }
  const [first, ...more] = unused.filter(
    ({ kind, path }) => kind !== 'folder' && !DOCUMENTATION.test(path) && !path.split('/').some(isJunk),
  )
  if (!first) return
  const others = more.length > 0 ? ` and ${count(more.length, 'other file')}` : ''
  const message = `No copy takes "${first.path}"${others} into the game.`
  yield notice('easyextension/unused-file', place, message, 'If that is not meant, add a copy.')
}

export function checkExtension(
  extension: Extension,
  { options, report }: CheckContext<EasyExtensionOptions>,
): void {
  const sources = findSources(extension)
  const diagnostics = [
    ...checkIdentity(extension, options !== undefined),
    ...checkRequirements(extension),
    ...extension.steps.flatMap((step) => [
      ...(step.step === 'copy' ? checkCopy(step, extension, sources) : checkEdit(step)),
    ]),
    ...checkUse(extension, sources),
  ]
  for (const diagnostic of diagnostics) report(diagnostic)
}
