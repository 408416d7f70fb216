import { type Paint, printable } from './style.ts'

/** Results are rows of cells that two spaces part. */
const AMOUNT = /(?<=^| {2})\d[\d,.]* (?:[kMGT]?B|[a-z]+)(?= {2}|$)/g
const VERDICT = /(?<= {2})OK(?=,|$)/

/** Colours any command's plain result: amounts step back, so that names stand out. */
export function highlight(lines: string[], paint: Paint): string[] {
  return lines
    .flatMap((line) => printable(line).split('\n'))
    .map((line) =>
      line.replace(AMOUNT, (cell) => paint('dim', cell)).replace(VERDICT, (cell) => paint('green', cell)),
    )
}
