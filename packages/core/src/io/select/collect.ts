import { existsSync, statSync } from 'node:fs'
import { error, fail, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import type { Entry } from '../../base/entry.ts'
import { displayPath, normalizePath } from '../../base/paths.ts'
import { checkLinks, checkPnpmLinks } from './check-links.ts'
import { matchPaths, reportMissedIncludes } from './match.ts'
import { didYouMean } from './near-miss.ts'
import { type Criteria, type Selected, type SelectOptions, select } from './select.ts'
import type { Source } from './source.ts'
import { checkWidening, type Widening } from './widening.ts'

export type { FolderSource, Source } from './source.ts'

/** Which files to take from a source and what to call them, with every template filled in. */
export interface Selection extends Criteria {
  prefix: string
  rename?: Map<string, string> | ((path: string) => string)
  /** One mode for every file, or modes by glob, of which the last match wins. */
  mode?: number | [glob: string, mode: number][]
  /** The source's entries were each asked for by name, so none is left out as junk or a secret. */
  verbatim?: boolean
  /** Where an empty value makes `dir` or `include` stand for the folder above. */
  widenings?: Widening[]
}

export interface CollectOptions extends Pick<SelectOptions, 'report' | 'isOutput' | 'destructive'> {
  /** Accept a set with no files, which for a package is an error. */
  allowEmpty?: boolean
}

function assertFolder(dir: string, place: string): void {
  if (!existsSync(dir)) {
    const remedy = 'Run the build first, or correct the path.'
    fail('files/missing-folder', place, `The folder "${displayPath(dir)}" does not exist.`, remedy)
  }
  if (!statSync(dir).isDirectory()) {
    const remedy = 'Give its folder as `dir`, and its name in `include`.'
    fail('files/missing-folder', place, `"${displayPath(dir)}" is a file, where a folder is needed.`, remedy)
  }
}

function reportUnmatched(
  { entries, unmatched }: Selected,
  source: Source,
  selection: Selection,
  { report, destructive }: CollectOptions,
): void {
  const { include, exclude, filter, ignoreFiles = [], exportIgnore, place } = selection
  const where = 'dir' in source ? `"${displayPath(source.dir)}"` : 'the input'
  if (entries.every((entry) => entry.kind === 'folder')) {
    const filtered = include.length + exclude.length + ignoreFiles.length > 0 || filter || exportIgnore
    const message = filtered ? `No file in ${where} passes the patterns.` : `There are no files in ${where}.`
    const remedy = filtered
      ? 'Check `include` and `exclude`: they are relative to `dir`, and only `**` crosses folders.'
      : 'Run the build first, or correct the path.'
    const correction = unmatched.find((one) => one.correction)?.correction
    report(error('files/empty', place, message, correction ? didYouMean(correction) : remedy))
    return
  }
  for (const { glob, correction } of unmatched) {
    const describe = destructive && correction && !correction.deeper ? error : warning
    const remedy = correction ? didYouMean(correction) : 'Correct the pattern, or remove it.'
    report(describe('files/unmatched', `${place}.include`, `"${glob}" adds no file from ${where}.`, remedy))
  }
}

function withModes(
  entries: Entry[],
  source: Source,
  { mode, place, prefix }: Selection,
  report: Report,
): Entry[] {
  if (mode === undefined) return entries
  if (typeof mode === 'number') return entries.map((one) => (one.kind === 'file' ? { ...one, mode } : one))
  const paths = entries.map(({ path }) => path)
  const where = { place: `${place}.mode`, report, bases: 'dir' in source ? [source.dir, prefix] : [prefix] }
  const modes = new Map<string, number>()
  for (const [glob, bits] of mode) {
    const matched = matchPaths([glob], paths, where)
    for (const path of matched) modes.set(path, bits)
    reportMissedIncludes([glob], paths, matched, where)
  }
  return entries.map((one) => (one.kind === 'file' ? { ...one, mode: modes.get(one.path) ?? one.mode } : one))
}

function withNewPaths(entries: Entry[], { rename, place }: Selection, report?: Report): Entry[] {
  if (rename === undefined) return entries
  if (typeof rename === 'function')
    return entries.map((one) => ({ ...one, path: normalizePath(rename(one.path)) }))
  const paths = new Set(entries.map(({ path }) => path.normalize()))
  for (const path of [...rename.keys()].filter((key) => !paths.has(key))) {
    const remedy = "Give the file's whole path, relative to `dir`. To move a folder, use a function."
    report?.(warning('files/unmatched', `${place}.rename`, `There is no file "${path}" to rename.`, remedy))
  }
  return entries.map((entry) => ({ ...entry, path: rename.get(entry.path.normalize()) ?? entry.path }))
}

/** The entries of one file set, under the paths that they will have in the package. */
export function collect(source: Source, selection: Selection, options: CollectOptions): Entry[] {
  const { place, prefix, verbatim } = selection
  const { report, allowEmpty } = options
  if ('dir' in source) assertFolder(source.dir, place)
  const selected =
    verbatim && 'entries' in source
      ? { entries: source.entries, unmatched: [], followed: new Map() }
      : select(source, selection, { ...options, secrets: false })
  if (!allowEmpty) reportUnmatched(selected, source, selection, options)
  for (const one of selection.widenings ?? []) checkWidening(one, selected.entries, report)

  const found = withModes(selected.entries, source, selection, report)
  const renamed = withNewPaths(found, selection, allowEmpty || found.length === 0 ? undefined : report)
  checkLinks(found, renamed, source, selection, report)
  checkPnpmLinks(selected.followed, found, selection, report)
  return prefix ? renamed.map((entry) => ({ ...entry, path: `${prefix}/${entry.path}` })) : renamed
}
