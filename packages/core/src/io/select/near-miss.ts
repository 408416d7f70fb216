import { sep } from 'node:path'
import { type Diagnostic, warning } from '../../base/diagnostics/diagnostic.ts'
import { foldPath } from '../files/arrange.ts'
import { alternativesOf, compileGlobs, escapeGlob, excludes, hasWildcard, isNegated } from './glob.ts'

/** What a pattern that matches nothing was probably meant to be. */
export interface Correction {
  glob: string
  /** A path that the corrected pattern matches. */
  example: string
  /** It differs in looking deeper into folders, which the pattern may have avoided on purpose. */
  deeper: boolean
}

export interface MissContext {
  /** Folders that a pattern might start with by mistake: the set's `dir`, and its `prefix`. */
  bases?: string[]
  /** The pattern leaves files out, so matching a folder is enough. */
  excluding?: boolean
  /** Paths that are there too, and need no correction. */
  skipped?: readonly string[]
}

/** One of the patterns that a pattern with braces stands for. */
export interface Choice {
  glob: string
  /** The same, without the spaces around it in the braces. */
  trimmed: string
}

function trimChoices(pattern: string): string {
  return pattern.replace(/\{.*\}/s, (braces) => braces.replace(/(?<=[{,]) +| +(?=[,}])/g, ''))
}

/** A pattern with braces is checked as the list of its choices would be. One without is its only choice. */
export function choicesOf(pattern: string): Choice[] {
  const [globs, trimmed] = [alternativesOf(pattern), alternativesOf(trimChoices(pattern))]
  const paired = trimmed.length === globs.length ? trimmed : globs
  return globs.map((glob, index) => ({ glob, trimmed: paired[index] ?? glob }))
}

/** A pattern written for Windows, or as Ant's list with commas. */
function respellings(pattern: string): string[] {
  const trimmed = pattern.trim()
  const slashed = [trimmed.replace(/\\(?![[\]{}()])/g, '/'), trimmed.replaceAll('\\', '/')]
  const listed = /^[^{]*,/.test(trimmed) ? [`{${trimmed.split(/\s*,\s*/).join(',')}}`] : []
  return [pattern, ...slashed, ...listed, trimChoices(pattern)]
}

/** `dist/private`, `../dist/private` or the absolute path, each as `private`. */
function withoutBases(pattern: string, bases: string[]): string[] {
  const relative = pattern.replace(/^(\.{0,2}\/)+/, '')
  return bases.flatMap((base) => {
    const parts = base.split(sep).join('/').split('/')
    const starts = parts.map((_, index) => `${parts.slice(index).join('/')}/`)
    return starts.filter((start) => relative.startsWith(start)).map((start) => relative.slice(start.length))
  })
}

/** A leading `/` or `./` says that the pattern is meant for one level only. */
function deepenings(pattern: string, excluding: boolean): string[] {
  if (/^\.?\//.test(pattern)) return []
  const [, folder = '', name = ''] = /^(.*\/)?([^/]+\/?)$/s.exec(pattern) ?? []
  const anywhere = !folder.endsWith('**/') && (folder === '' || name.includes('*'))
  const deeper = anywhere ? [`${folder}**/${name.replace(/^\*\*(?=.)/, '*')}`] : []
  return excluding ? deeper : [...deeper, ...[pattern, ...deeper].map((glob) => `${glob}/**`)]
}

/** `assets/*.map` for `client/assets/a.map`. Where `assets` is at the top too, that is the one it means. */
function inAnyFolder(candidates: string[], isAtTop: (folder: string) => boolean): string[] {
  return candidates.flatMap((glob) => {
    const [, first] = /^([^/]+)\/./s.exec(glob) ?? []
    const isName = first !== undefined && !hasWildcard(first) && !/^\.\.?$/.test(first)
    return isName && !isAtTop(first) ? `**/${glob}` : []
  })
}

/** The patterns that this one could be a mistake for, likeliest first. Letter case is tried on each. */
export function candidatesFor(
  pattern: string,
  { bases = [], excluding = false }: MissContext,
): Map<string, boolean> {
  const level = respellings(pattern)
    .flatMap((glob) => [glob, ...withoutBases(glob, bases)])
    // Nobody means to exclude everything.
    .filter((glob) => !excluding || /[^*/]/.test(glob))
  const candidates = new Map(level.map((glob) => [glob, false]))
  for (const glob of level.flatMap((one) => deepenings(one, excluding))) {
    if (!candidates.has(glob)) candidates.set(glob, true)
  }
  return candidates
}

/** The pattern with each of its words in the letter case that the path has. */
function inCaseOf(pattern: string, path: string): string {
  const lower = path.toLowerCase()
  return pattern.replace(/[\p{L}\d]+/gu, (word) => {
    const at = path.includes(word) ? -1 : lower.lastIndexOf(word.toLowerCase())
    return at < 0 ? word : path.slice(at, at + word.length)
  })
}

/** Text that every match holds. Looking for it first spares nearly all the matching. */
function requiredText(glob: string): string {
  if (/[[{(\\]/.test(glob)) return ''
  return glob.split(/[*?/]/).reduce((longest, part) => (part.length > longest.length ? part : longest), '')
}

/** Returns a function that looks for what a pattern was meant to match among these paths. */
export function corrector(
  paths: readonly string[],
  context: MissContext = {},
): (pattern: string, trimmed?: string) => Correction | undefined {
  let folded: string[] | undefined
  let top: Set<string> | undefined

  function isAtTop(folder: string): boolean {
    top ??= new Set([...paths, ...(context.skipped ?? [])].map((path) => foldPath(path.split('/', 1).join())))
    return top.has(folder.toLowerCase())
  }

  function finder(glob: string): (path: string) => boolean {
    const globs = compileGlobs([glob])
    return context.excluding ? (path) => excludes(globs, path) : globs.matches
  }

  return (pattern, trimmed = pattern) => {
    folded ??= paths.map(foldPath)
    const candidates = candidatesFor(trimmed.normalize(), context)
    const moved = context.excluding ? inAnyFolder([...candidates.keys()], isAtTop) : []
    for (const glob of moved) candidates.set(glob, true)
    for (const [candidate, deeper] of candidates) {
      const lower = candidate.toLowerCase()
      const [text, matches] = [requiredText(lower).replace(/^\.$/, ''), finder(lower)]
      // `docs/Test` differs from `test` in both its place and its letters, so it is another folder.
      const sameCase = deeper && !hasWildcard(pattern) ? finder(candidate) : () => true
      // Deep in a dependency, some folder is named like any of the project's.
      const oneDown = moved.includes(candidate) ? finder(lower.slice(1)) : () => true
      const example = paths.find((path, index) => {
        const one = folded?.[index] ?? ''
        if (moved.includes(candidate) && one.startsWith('node_modules/')) return false
        return one.includes(text) && matches(one) && oneDown(one) && sameCase(path)
      })
      if (example === undefined) continue
      const spellings = [candidate, inCaseOf(candidate, example.normalize())]
      const glob = spellings.find((one) => finder(one)(example)) ?? escapeGlob(example)
      if (glob !== pattern.normalize()) return { glob, example, deeper }
    }
    return undefined
  }
}

export function didYouMean({ glob, example }: Correction): string {
  return glob === example ? `Did you mean "${glob}"?` : `Did you mean "${glob}"? It matches "${example}".`
}

export function nearMiss(pattern: string, correction: Correction, place: string, sign = ''): Diagnostic {
  const anchor = correction.deeper && !pattern.includes('\\') ? ` If not, write "${sign}./${pattern}".` : ''
  const remedy = didYouMean({ ...correction, glob: sign + correction.glob }) + anchor
  return warning('files/near-miss', place, `"${sign}${pattern}" matches nothing.`, remedy)
}

/**
 * Finds the patterns that left nothing out, though a small correction would have.
 * `skipped` are the paths that were seen and left out, for any reason. `negated` patterns were written with a `!`.
 */
export function missedExcludes(
  patterns: readonly string[],
  { kept, skipped }: { kept: readonly string[]; skipped: readonly string[] },
  place: string,
  { bases, negated }: { bases?: string[]; negated?: boolean } = {},
): Diagnostic[] {
  const correct = corrector(kept, { bases, excluding: true, skipped })
  const isIdle = (pattern: string): boolean => {
    const globs = compileGlobs([pattern])
    const matches = hasWildcard(pattern) ? (path: string) => excludes(globs, path) : globs.matches
    return !skipped.some((path) => matches(path) || globs.matches(`${path}/`))
  }

  return patterns.flatMap((pattern) => {
    if (isNegated(pattern) && isIdle(pattern)) {
      const rest = pattern.slice(1)
      const remedy = `To leave it out, write "${rest}". To keep it, narrow the other patterns or give it a file set of its own.`
      return warning('files/near-miss', place, `"${pattern}" does nothing: "!" has no meaning here.`, remedy)
    }
    return choicesOf(pattern).flatMap(({ glob, trimmed }) => {
      const correction = isIdle(glob) && correct(glob, trimmed)
      return correction ? nearMiss(glob, correction, place, negated ? '!' : '') : []
    })
  })
}
