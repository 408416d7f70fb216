import type { ContainerName } from '../../archive/containers/container.ts'
import { splitName } from '../../archive/containers/names.ts'
import { foldPath } from '../../io/files/arrange.ts'

export const EXTENSIONS: Record<string, ContainerName> = {
  '.zip': 'zip',
  '.tar.gz': 'tar.gz',
  '.tar.bz2': 'tar.bz2',
}

/** The folder in the game where Waybill keeps its record, and what it needs to uninstall. */
export const RECORD_FOLDER = '.waybill-extensions'

export function isRecordPath(path: string): boolean {
  return `${foldPath(path)}/`.startsWith(`${RECORD_FOLDER}/`)
}

export const DOTTED_NUMBERS: RegExp = /^\d+(\.\d+)*$/

/** What a package is called: its file name without the extension. */
export function extensionName(file: string): string {
  return splitName(file)?.stem ?? file.replace(/\.[a-z]+$/i, '')
}

export function manifestName(file: string): string {
  return `${extensionName(file)}.xml`
}

/** A version as it is written in a name. */
export interface NameVersion {
  /** All of it, with the separator before it. */
  text: string
  /**
   * `dotted` is `-1.0`. `marked` has another sign of being a version: `-v2`, `Mod1.0`, `-beta` or a date.
   * `bare` may as well count parts: `-2`, `Mod2`, `_1_0`.
   */
  form: 'dotted' | 'marked' | 'bare'
  /** Dotted numbers, or `''` for a stage by itself. */
  numbers: string
  /** Below 0 for a prerelease, and the lower the earlier. */
  stage: number
  /** The `b` of `1.0b`. */
  letter: string
  /** The dotted numbers after the stage or the letter, if there are any. */
  build: string
}

const STAGES: Record<string, number> = {
  dev: -5,
  snapshot: -5,
  alpha: -4,
  beta: -3,
  preview: -2,
  pre: -2,
  rc: -1,
  final: 0,
  release: 0,
  stable: 0,
}

/* The parts of a version. Each stage beyond the usual four is also an ordinary word, so it counts only at the end. */
const LEAD = String.raw`(?<=\D|\d(?=[-_ (]))(?<lead>[-_ ]*[(\[]|[-_ ]+|\.|)`
const MARK = String.raw`(?<mark>(?<![a-z])(?:version[-_ .]?|(?:ver|rev|v)\.?|r))`
const NUMBERS = String.raw`(?<numbers>\d+(?:\.\d+)+|\d+(?:[-_]\d+)*)`
const STAGE = String.raw`(?<stage>alpha|beta|rc|pre|(?:${Object.keys(STAGES).join('|')})(?=[-_ .\d)\]]*$))`
const SUFFIX = String.raw`[-_ .]?${STAGE}(?:[-_ .]?(?<build>\d+(?:\.\d+)*))?|(?<letter>[a-z])(?<patch>\d*)`
const STAGE_ALONE = String.raw`(?<=[-_ (\[])(?<alone>alpha|beta|rc|final)(?:[-_ .]?(?<count>\d+))?(?=[)\]]?$)`
const END = String.raw`[)\]]?(?=$|[-_ ]|\.(?!\d))`

const VERSION = new RegExp(`${LEAD}(?:${MARK}?${NUMBERS}(?:${SUFFIX})?|${STAGE_ALONE})${END}`, 'gi')
const DATE = /^(19|20)\d\d[-_]?(0\d|1[0-2])[-_]?[0-3]\d$/

function readVersion({ 0: text, groups = {} }: RegExpMatchArray): NameVersion {
  const { lead = '', mark = '', numbers = '', letter = '' } = groups
  const stage = (groups.stage ?? groups.alone)?.toLowerCase()
  const dotted = numbers.includes('.')
  const marked = dotted || mark !== '' || stage !== undefined || DATE.test(numbers)
  return {
    text,
    form: dotted && /[-_ ]/.test(lead) ? 'dotted' : marked ? 'marked' : 'bare',
    numbers: numbers.replace(/[-_]/g, '.'),
    stage: STAGES[stage ?? 'final'] ?? 0,
    letter: letter.toLowerCase(),
    build: groups.build ?? groups.patch ?? groups.count ?? '',
  }
}

/** A name in pieces: all that may be a version, and the text around it. */
export function splitVersions(given: string): (string | NameVersion)[] {
  // Only its capital tells the `V` of `PikemenV2` from the end of a word.
  const name = given.replace(/(?<=[a-z])V(?=\d)/, '-V')
  const parts: (string | NameVersion)[] = []
  let done = 0
  for (const match of name.matchAll(VERSION)) {
    parts.push(name.slice(done, match.index), readVersion(match))
    done = match.index + match[0].length
  }
  return [...parts, name.slice(done)]
}

/** The version among a name's pieces. A bare number at its end counts only if it is `extversion`. */
function mainVersion(parts: (string | NameVersion)[], extversion?: string): NameVersion | undefined {
  const versions = parts.filter((part) => typeof part !== 'string')
  const last = parts.at(-1) === '' ? versions.at(-1) : undefined
  return (
    versions.find(({ form }) => form === 'dotted') ??
    versions.findLast(({ form }) => form === 'marked') ??
    (last && last.numbers === extversion && /^[-_ ]/.test(last.text) && !last.letter ? last : undefined)
  )
}

/** The dotted numbers of the version in a name. */
export function versionInName(name: string): string | undefined {
  return mainVersion(splitVersions(name))?.numbers || undefined
}

/** What the versions of one extension have in common: `Pikemen-1.0` and `Pikemen_v2` are both `Pikemen`. */
export function withoutVersion(name: string, extversion: string): string {
  const parts = splitVersions(name)
  const version = mainVersion(parts, extversion)
  // In `maps-1-2`, the last number may be the version of part 1.
  if (!version) return name.replace(/[-_](\d+)$/, (suffix, number) => (number === extversion ? '' : suffix))
  return parts.map((part) => (typeof part === 'string' ? part : part === version ? '' : part.text)).join('')
}
