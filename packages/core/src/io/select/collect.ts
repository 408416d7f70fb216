import { existsSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { error, fail, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import type { Entry } from '../../base/entry.ts'
import { displayPath, normalizePath } from '../../base/paths.ts'
import { linkFollower } from '../files/links.ts'
import { walk } from '../files/walk.ts'
import { ignoredPaths } from '../git/facts.ts'
import { createSelector, selectFrom } from './select.ts'

/** Files on disk: a whole folder, or only some files and folders in it. */
export interface FolderSource {
  dir: string
  /** Relative to `dir`, with forward slashes. */
  paths?: string[]
}

export type Source = FolderSource | { entries: Entry[] }

/** Which files to take from a source and what to call them, with every template filled in. */
export interface Selection {
  /** The option that this came from, for diagnostics. */
  place: string
  include: string[]
  exclude: string[]
  filter?: (path: string) => boolean
  prefix: string
  rename?: Map<string, string> | ((path: string) => string)
  /** The mode for a path, where it is not to be the file's own. */
  mode?: (path: string) => number | undefined
  followLinks: boolean
  /** Leave out what .gitignore files name. */
  gitignore?: boolean
  /** The source's entries were each asked for by name, so none is left out as litter or a secret. */
  verbatim?: boolean
}

export interface CollectOptions {
  report: Report
  /** Whether a real path on disk is one of Waybill's own outputs. */
  isOutput?: (file: string) => boolean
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

function ignoredIn(source: Source, place: string): Set<string> {
  const ignored = 'dir' in source ? ignoredPaths(source.dir) : undefined
  if (ignored) return ignored
  const remedy =
    'It needs git, and a `dir` in a repository that is not ignored itself. Otherwise use `exclude`.'
  return fail('files/no-repository', `${place}.gitignore`, 'Git cannot tell which files are ignored.', remedy)
}

function find(source: Source, selection: Selection, { report, isOutput }: CollectOptions): Entry[] {
  const selector = createSelector(
    selection.include,
    selection.exclude,
    selection.place,
    report,
    selection.filter,
  )
  if ('dir' in source) assertFolder(source.dir, selection.place)
  const ignored = selection.gitignore ? ignoredIn(source, selection.place) : undefined
  if ('entries' in source) return selection.verbatim ? source.entries : selectFrom(source.entries, selector)

  const inSource = (path: string): boolean =>
    source.paths?.some((part) => `${path}/`.startsWith(`${part}/`) || part.startsWith(`${path}/`)) ?? true
  return walk(source.dir, {
    report,
    followLinks: selection.followLinks,
    visit: (path, file) => inSource(path) && !ignored?.has(path) && selector.visit(path) && !isOutput?.(file),
    enter: selector.enter,
  }).filter(selector.keep)
}

/** `found` and `renamed` are the same entries, before and after `rename`. */
function checkLinks(found: Entry[], renamed: Entry[], source: Source, place: string, report: Report): void {
  if (!found.some((entry) => entry.kind === 'link')) return
  const follow = linkFollower(renamed)
  for (const [index, link] of renamed.entries()) {
    if (link.kind !== 'link') continue
    const end = follow(link.path)
    if (end === 'found') continue
    const subject = `The link "${link.path}" points to "${link.target}"`
    const targetExists = 'dir' in source && existsSync(join(source.dir, found[index]?.path ?? ''))
    if (end === 'outside' || targetExists) {
      const remedy = 'Set `followLinks: true` to pack what it points to, or exclude it.'
      report(error('files/link-outside', place, `${subject}, which is not in the file set.`, remedy))
    } else {
      report(
        warning('files/link-broken', place, `${subject}, which leads nowhere.`, 'Mend it, or exclude it.'),
      )
    }
  }
}

function reportUnmatched(found: Entry[], source: Source, selection: Selection, report: Report): void {
  const { include, rename, place } = selection
  const where = 'dir' in source ? `"${displayPath(source.dir)}"` : 'the input'
  if (found.every((entry) => entry.kind === 'folder')) {
    const filtered = include.length + selection.exclude.length > 0 || selection.filter
    const message = filtered ? `No file in ${where} passes the patterns.` : `There are no files in ${where}.`
    const remedy = filtered
      ? 'Check `include` and `exclude`: they are relative to `dir`, and only `**` crosses folders.'
      : 'Run the build first, or correct the path.'
    report(error('files/empty', place, message, remedy))
    return
  }
  for (const glob of include.length > 1 ? include : []) {
    const alone = createSelector([glob], [], place, () => {})
    if (!found.some(alone.keep)) {
      const message = `"${glob}" adds no file from ${where}.`
      report(warning('files/unmatched', `${place}.include`, message, 'Correct the pattern, or remove it.'))
    }
  }
  for (const path of rename instanceof Map ? rename.keys() : []) {
    if (found.some((entry) => entry.path === path)) continue
    const remedy = "Give the file's whole path, relative to `dir`. To move a folder, use a function."
    report(warning('files/unmatched', `${place}.rename`, `There is no file "${path}" to rename.`, remedy))
  }
}

/** The entries of one file set, under the paths that they will have in the package. */
export function collect(source: Source, selection: Selection, options: CollectOptions): Entry[] {
  const { place, prefix, rename, mode } = selection
  const found = find(source, selection, options)
  if (!options.allowEmpty) reportUnmatched(found, source, selection, options.report)

  const moded = mode
    ? found.map((entry) =>
        entry.kind === 'file' ? { ...entry, mode: mode(entry.path) ?? entry.mode } : entry,
      )
    : found
  const newPath = rename instanceof Map ? (path: string): string => rename.get(path) ?? path : rename
  const renamed = newPath
    ? moded.map((entry) => ({ ...entry, path: normalizePath(newPath(entry.path)) }))
    : moded
  checkLinks(found, renamed, source, place, options.report)
  return prefix ? renamed.map((entry) => ({ ...entry, path: `${prefix}/${entry.path}` })) : renamed
}
