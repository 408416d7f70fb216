import { lstatSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { type Diagnostic, fail, type Report } from '../../base/diagnostics/diagnostic.ts'
import { bestEffort } from '../../base/diagnostics/system-error.ts'
import { ancestorsOf, findUp, pathInside } from '../../base/paths.ts'
import { isFileOnDisk } from '../files/default-excludes.ts'
import { exportIgnoreTranslator } from './export-ignore.ts'
import { ignoredByGit } from './git-ignored.ts'
import { type IgnoreFile, ignoreStack, readIgnoreFile } from './ignore-file.ts'
import { missedLines } from './ignore-misses.ts'
import type { Source } from './source.ts'

/** The options that leave files out by a list on disk. */
export interface IgnoreOptions {
  place: string
  /** The project's root. @default the source's folder */
  root?: string
  gitignore?: boolean
  ignoreFiles?: string[]
  exportIgnore?: boolean
  followLinks?: boolean | 'outside'
}

export interface IgnoreRules {
  /** Whether the path is ignored, and is no folder. */
  file(path: string): boolean
  folder(path: string): boolean
  /** Warnings about lines that seem meant for one of the paths that were kept. */
  misses(kept: string[]): Diagnostic[]
}

/** The top of the repository that holds `dir`, or else of the project. */
function topOf(dir: string, root: string): string {
  return findUp(dir, ['.git']) ?? (pathInside(root, dir) === undefined ? dir : root)
}

/** The files of this name that apply to all of `dir`, from the top down. */
function filesAbove(name: string, dir: string, root: string): string[] {
  const top = topOf(dir, root)
  const way = pathInside(top, dir) ?? ''
  const folders = way === '' ? [''] : ['', ...ancestorsOf(way).reverse(), way]
  return folders.map((folder) => join(top, folder, name)).filter(isFileOnDisk)
}

function findIgnoreFiles(name: string, dir: string, root: string, place: string): string[] {
  const above = /[/\\]/.test(name) ? [] : filesAbove(name, dir, root)
  const files = above.length > 0 ? above : [resolve(root, name)].filter(isFileOnDisk)
  if (files.length > 0) return files
  const remedy = "Give the name of a file in `dir` or above it, or a path from the project's root."
  return fail('files/missing-ignore-file', `${place}.ignoreFile`, `There is no file "${name}".`, remedy)
}

/** What `gitignore`, `ignoreFile` and `exportIgnore` leave out, if any of them is set. */
export function ignoreRules(source: Source, options: IgnoreOptions, report: Report): IgnoreRules | undefined {
  const { place, gitignore, ignoreFiles = [], exportIgnore, followLinks } = options
  if (!gitignore && !exportIgnore && ignoreFiles.length === 0) return undefined
  const onDisk = 'dir' in source ? source.dir : undefined
  const root = options.root ?? onDisk ?? process.cwd()
  const dir = onDisk ?? root
  const nestedFiles = (name: string): { dir: string; name: string } | undefined =>
    onDisk === undefined || /[/\\]/.test(name) ? undefined : { dir, name }
  const tests: ((path: string, isFolder: boolean) => boolean)[] = []
  const read: IgnoreFile[] = []

  const git = gitignore ? ignoredByGit(source, `${place}.gitignore`) : undefined
  for (const name of ignoreFiles) {
    const outer = findIgnoreFiles(name, dir, root, place).map((file) => readIgnoreFile(file, dir, report))
    tests.push(ignoreStack({ report, outer, nested: nestedFiles(name) }))
    read.push(...outer)
  }
  if (exportIgnore) {
    const name = '.gitattributes'
    const translate = exportIgnoreTranslator(join(topOf(dir, root), name), report)
    const outer = filesAbove(name, dir, root).map((file) => readIgnoreFile(file, dir, report, translate))
    tests.push(ignoreStack({ report, outer, nested: nestedFiles(name), translate }))
  }
  // Last, so that it has no doubts about what is left out anyway.
  if (git) tests.push(git.ignores)

  let folders: Set<string> | undefined
  function isFolder(path: string): boolean {
    if ('dir' in source) {
      return bestEffort(() => (followLinks ? statSync : lstatSync)(join(dir, path)).isDirectory()) ?? false
    }
    folders ??= new Set(
      source.entries.flatMap((one) => ancestorsOf(one.path + (one.kind === 'folder' ? '/' : ''))),
    )
    return folders.has(path)
  }

  return {
    file: (path) => tests.some((test) => test(path, false)) && !isFolder(path),
    folder: (path) => tests.some((test) => test(path, true)),
    misses: (kept) => [
      ...read.flatMap((file) => missedLines(file, kept, pathInside(root, dir))),
      ...(git?.doubts(kept) ?? []),
    ],
  }
}
