import { type Colour, type Paint, printable } from './style.ts'

/** Results are rows of cells that two spaces part. */
const AMOUNT = /(?<=^| {2})\d[\d,.]* (?:[kMGT]?B|[a-z]+)(?= {2}|$)/g
const VERDICT = /(?<= {2})OK(?=,|$)/

const DIFF_COLOURS: Record<string, Colour> = { '+': 'green', '-': 'red', '@': 'cyan' }

/** Colours any command's plain result: amounts step back so that names stand out, and a diff looks like git's. */
export function highlight(lines: string[], paint: Paint): string[] {
  let inDiff = false
  return lines
    .flatMap((line) => printable(line).split('\n'))
    .map((line) => {
      inDiff ||= line.startsWith('--- ')
      const colour = DIFF_COLOURS[line.charAt(0)]
      if (inDiff) return colour ? paint(colour, line) : line
      return line
        .replace(AMOUNT, (cell) => paint('dim', cell))
        .replace(VERDICT, (cell) => paint('green', cell))
    })
}
