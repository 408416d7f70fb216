import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { ancestorsOf, displayPath, isRealFolder, parentOf, pathInside } from '../../base/paths.ts'
import { decodeUserFile } from '../../base/text/decode.ts'
import { isFileOnDisk } from '../files/default-excludes.ts'

interface Rules {
  add(line: string): void
  /** `undefined` if no line matches the path. A folder's ends in a slash. */
  ignores(path: string): boolean | undefined
}

/** One file of gitignore's rules. */
export interface IgnoreFile {
  file: string
  lines: string[]
  rules: Rules
  /** Turns a path in the file set into one that is relative to these rules. */
  locate(path: string): string
}

/** Turns a file's lines into gitignore's. Files are given from the top down. */
export type Translate = (lines: string[], file: string) => string[]

const require = createRequire(import.meta.url)

/** Git's `?` matches one byte of UTF-8, so each byte becomes one character that has no other meaning. */
function bytewise(text: string): string {
  return text.replace(/[^\0-\x7f]+/g, (run) =>
    String.fromCharCode(...Array.from(Buffer.from(run), (byte) => 0x100 + byte)),
  )
}

export function compileIgnore(lines: string[]): Rules {
  const ignore = require('ignore') as typeof import('ignore')
  const rules = ignore({ ignoreCase: false, allowRelativePaths: true }).add(lines.map(bytewise))
  return {
    add: (line) => void rules.add([bytewise(line)]),
    ignores(path) {
      const { ignored, unignored } = rules.test(bytewise(path))
      return ignored || unignored ? ignored : undefined
    },
  }
}

/** The library ignores all that lies in an ignored folder, so it is told of a folder that is entered anyway. */
function reopen(rules: Rules, folder: string): void {
  if (rules.ignores(`${folder}/`)) rules.add(`!/${folder.replace(/[\\*?[]/g, '\\$&')}/`)
}

/** Reads an ignore file for the files in `dir`. It may lie above `dir`, in it, or anywhere else. */
export function readIgnoreFile(file: string, dir: string, report: Report, translate?: Translate): IgnoreFile {
  const { text } = decodeUserFile(readFileSync(file), displayPath(file), 'files/encoding', report)
  const written = text.normalize().split(/\r*\n|\r/)
  const lines = translate?.(written, file) ?? written
  const rules = compileIgnore(lines)
  const way = pathInside(dirname(file), dir)?.normalize()
  if (!way) return { file, lines, rules, locate: (path) => path }
  // The user asked for `dir`, so it counts even where the file lists it.
  for (const folder of [way, ...ancestorsOf(way)].reverse()) reopen(rules, folder)
  return { file, lines, rules, locate: (path) => `${way}/${path}` }
}

/** As in git, `!a/b` cannot bring a file back once `a` is ignored. Other tools allow it, so people write it. */
function checkNegations({ file, lines, rules }: IgnoreFile, report: Report): void {
  for (const [index, line] of lines.entries()) {
    const [, start = ''] = /^!\/?([^*?[\\]+)\/(?=.)/.exec(line) ?? []
    const folder = start && [start, ...ancestorsOf(start)].findLast((path) => rules.ignores(`${path}/`))
    if (!folder || !isRealFolder(join(dirname(file), start))) continue
    const message = `"${line}" does nothing, because the whole folder "${folder}" is ignored.`
    const remedy = `Put the lines "!/${folder}/" and "/${folder}/*" before it.`
    report(warning('files/near-miss', `${displayPath(file)}:${index + 1}`, message, remedy))
  }
}

export interface IgnoreStackOptions {
  report: Report
  /** The files that apply to the whole set, outermost first. */
  outer: IgnoreFile[]
  /** Also read the files of this name in the folders below `dir`. */
  nested?: { dir: string; name: string }
  translate?: Translate
}

/** Returns a test for paths, to be asked from the top down. As in git, the nearest file that matches decides. */
export function ignoreStack(options: IgnoreStackOptions): (path: string, isFolder: boolean) => boolean {
  const { report, outer, nested, translate } = options
  const byFolder = new Map([['', outer.toReversed()]])
  if (!translate) for (const file of outer) checkNegations(file, report)

  function filesIn(folder: string): IgnoreFile[] {
    const known = byFolder.get(folder)
    if (known) return known
    let files = filesIn(parentOf(folder))
    const composed = folder.normalize()
    for (const { rules, locate } of files) reopen(rules, locate(composed))
    const file = nested && join(nested.dir, folder, nested.name)
    if (file && isFileOnDisk(file)) {
      const own = readIgnoreFile(file, dirname(file), report, translate)
      files = [{ ...own, locate: (path) => path.slice(composed.length + 1) }, ...files]
    }
    byFolder.set(folder, files)
    return files
  }

  return (path, isFolder) => {
    const tested = path.normalize() + (isFolder ? '/' : '')
    for (const { rules, locate } of filesIn(parentOf(path))) {
      const ignored = rules.ignores(locate(tested))
      if (ignored !== undefined) return ignored
    }
    return false
  }
}
