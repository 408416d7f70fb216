import { error, notice, type Report, warning } from '../../../base/diagnostics/diagnostic.ts'
import { closestMatch } from '../../../base/diagnostics/near-miss.ts'
import type { Placed, Search } from '../../../formats/easyextension/model.ts'
import { LINE_END, type Line, makeLine, type TextFile } from './lines.ts'

/** Where each match starts. Matches do not overlap. */
export function findMatches(lines: Line[], keys: string[]): number[] {
  const starts: number[] = []
  for (let start = 0; start + keys.length <= lines.length; start++) {
    if (!keys.every((key, offset) => lines[start + offset]?.key === key)) continue
    starts.push(start)
    start += keys.length - 1
  }
  return starts
}

function change(lines: Line[], { add, bullet }: Search, starts: number[], length: number): Line[] {
  const texts = add === 'replace' && bullet === '' ? [] : bullet.split(LINE_END)
  const pieces: Line[][] = []
  let kept = 0
  for (const start of add === 'replace' ? starts : starts.slice(0, 1)) {
    const end = lines[add === 'before' ? start : start + length - 1]?.end ?? '\n'
    pieces.push(
      lines.slice(kept, add === 'after' ? start + length : start),
      texts.map((text) => makeLine(text, end)),
    )
    kept = add === 'before' ? start : start + length
  }
  return [...pieces, lines.slice(kept)].flat()
}

function remedyForNoMatch(lines: Line[], keys: string[]): string {
  const all = lines.map(({ key }) => key)
  const absent = keys.find((key) => !all.includes(key))
  const near = absent && (all.find((key) => key.includes(absent)) ?? closestMatch(absent, [...new Set(all)]))
  const closest = near ? ` The closest is line ${all.indexOf(near) + 1}: ${near.slice(0, 200)}` : ''
  return `A target must match whole lines. Check that the extension is for this version of the game.${closest}`
}

/**
 * The matches that a search means. One that was written for the game's own lines leaves other mods' lines
 * alone. If only other mods' lines match, the mod builds on them, or else the line that it meant is gone.
 */
function chooseMatches(
  { lines, original = [] }: TextFile,
  keys: string[],
  { add, place }: Placed<Search>,
  path: string,
  report: Report,
): number[] {
  const matches = findMatches(lines, keys)
  const modAt = (start: number): string | undefined =>
    lines.slice(start, start + keys.length).find(({ addedBy }) => addedBy)?.addedBy
  const [own, foreign] = [matches.filter((start) => !modAt(start)), matches.filter(modAt)]
  const [first] = foreign
  if (first === undefined) return matches

  const mods = [...new Set(foreign.map(modAt))]
  const where = `${foreign.length > 1 ? 'lines' : 'line'} ${foreign.map((start) => start + 1).join(', ')}`
  const found = `"${path}" matches ${JSON.stringify(keys.join('\n'))} at ${where}, which came with ${mods.join(' and ')}`
  if (own.length > 0) {
    if (add === 'replace' || first === matches[0]) {
      const remedy = 'If the change should apply there too, make it by hand.'
      report(notice('easyextension/line-skipped', place, `${found}. That was left alone.`, remedy))
    }
    return own
  }
  if (mods.length > 1 || findMatches(original, keys).length > 0) {
    const message = `${found}. No line that is surely the game's own matches, so the change was made there.`
    const remedy = 'Check that the mods work together. If they do not, uninstall one.'
    report(warning('easyextension/other-mods-line', place, message, remedy))
  }
  return matches
}

/** The file after its searches, each of which sees the work of those before it. `path` names it in messages. */
export function applySearches(
  file: TextFile,
  searches: Placed<Search>[],
  path: string,
  report: Report,
): TextFile {
  let { lines } = file
  for (const search of searches) {
    const { add, target, bullet, place } = search
    const keys = target
      .trim()
      .split(LINE_END)
      .map((line) => line.trim())
    const starts = chooseMatches({ ...file, lines }, keys, search, path, report)
    const shown = JSON.stringify(keys.join('\n'))

    if (starts.length === 0) {
      report(
        error(
          'easyextension/no-match',
          place,
          `No line of "${path}" matches ${shown}.`,
          remedyForNoMatch(lines, keys),
        ),
      )
      continue
    }
    if (!file.codec.holds(bullet)) {
      const character = [...bullet].find((one) => !file.codec.holds(one))
      const message = `"${path}" is in ${file.codec.name}, in which "${character}" cannot be written.`
      const remedy = 'In an XML file, write the character by its number. Otherwise copy the whole file.'
      report(error('easyextension/encoding', place, message, remedy))
    }
    if (starts.length > 1 && add !== 'replace') {
      const message = `"${path}" matches ${shown} ${starts.length} times. The first, at line ${(starts[0] ?? 0) + 1}, was used.`
      report(warning('easyextension/ambiguous', place, message, 'A target that matches only once is safer.'))
    }
    lines = change(lines, search, starts, keys.length)
  }
  return { ...file, lines }
}
