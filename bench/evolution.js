import { closeSync, openSync, readdirSync, rmSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { compare, exec, freshDir, table, WAYBILL } from './measure.js'

/*
 * Exports two generated histories, one ten times as long as the other. The yardstick is the least that any
 * exporter must do: have git hand over the history, and write one file for each revision.
 */

const COMMITS = Number(process.env.COMMITS ?? 10_000)
const FILES_PER_COMMIT = 4
const ROUNDS = Number(process.env.ROUNDS ?? 3)

const work = freshDir('evolution')
const out = join(work, 'out')

let state = 2026
function random(below) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0
  return Math.floor((state / 2 ** 32) * below)
}

const line = () =>
  `export const value${random(1e6)} = lookUp(${random(1e9)}, '${random(1e9).toString(36)}')\n`
const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`

/** Source files of a few kilobytes that are edited a line at a time, and now and then added or moved. */
function* commands(commits) {
  const files = []
  const newPath = (name) => `src/part-${random(20)}/unit-${random(10)}/${name}.js`
  for (let commit = 0; commit < commits; commit++) {
    const who = `Team ${random(8)} <team@example.invalid> ${1_500_000_000 + commit * 3600} +0530`
    yield `commit refs/heads/main\ncommitter ${who}\n${data(`Change ${commit}\n\n${line()}`)}`
    const changed = new Set()
    while (changed.size < FILES_PER_COMMIT) {
      if (files.length < FILES_PER_COMMIT || random(20) === 0) {
        const path = newPath(`file-${files.length}`)
        files.push({ path, lines: Array.from({ length: 20 + random(150) }, line) })
        changed.add(files.at(-1))
      } else changed.add(files[random(files.length)])
    }
    for (const [index, file] of [...changed].entries()) {
      if (index === 0 && commit % 50 === 49) {
        yield `D ${file.path}\n`
        file.path = newPath(`moved-${commit}`)
      }
      file.lines[random(file.lines.length)] = line()
      yield `M 100644 inline ${file.path}\n${data(file.lines.join(''))}`
    }
  }
}

function makeHistory(commits) {
  const repo = join(work, `history-${commits}`)
  const script = join(work, 'script')
  const fd = openSync(script, 'w')
  for (const command of commands(commits)) writeSync(fd, command)
  closeSync(fd)
  exec(['git', 'init', '--quiet', '--bare', '--initial-branch=main', repo])
  exec(['sh', '-c', 'git -c pack.compression=1 fast-import --quiet < "$0"', script], { cwd: repo })
  // As a clone would be: each version stored as a difference from another.
  exec(['git', 'repack', '-adfq', '--window=4'], { cwd: repo })
  rmSync(script)
  return { commits, repo, revisions: commits * FILES_PER_COMMIT }
}

const clear = () => freshDir(join('evolution', 'out'))

function exporter({ commits, repo, revisions }) {
  return {
    name: `export ${commits}`,
    argv: [...WAYBILL, 'evolution', 'export', repo, '-o', join(out, 'export.xml')],
    before: clear,
    after() {
      const written = readdirSync(join(out, 'CSExportFiles')).length
      if (written !== revisions) throw new Error(`Expected ${revisions} content files, but found ${written}`)
    },
  }
}

/** `split` cuts git's stream into as many files as there are revisions, with no parsing at all. */
function yardstick({ commits, repo, revisions }) {
  const size = Math.ceil(
    Number(exec(['sh', '-c', 'git fast-export main | wc -c'], { cwd: repo })) / revisions,
  )
  const script = 'git -C "$0" fast-export main > stream && split -a 5 -b "$1" stream'
  return {
    name: `yardstick ${commits}`,
    argv: ['sh', '-c', script, repo, String(size)],
    options: { cwd: out },
    before: clear,
  }
}

const histories = [COMMITS / 10, COMMITS].map(makeHistory)
const results = compare(
  histories.flatMap((history) => [yardstick(history), exporter(history)]),
  ROUNDS,
)
rmSync(work, { recursive: true })

const [short, long] = histories.map(({ commits, revisions }) => ({
  size: [commits, revisions].map((amount) => amount.toLocaleString('en')),
  ours: results[`export ${commits}`],
  least: results[`yardstick ${commits}`],
}))
const verdict = (what, value, most, unit) => [
  what,
  `${value.toFixed(1)}${unit}`,
  `at most ${most}${unit}`,
  value <= most ? 'met' : 'MISSED',
]

console.log(
  table([
    ['Commits', 'Revisions', 'git fast-export and writing the files', 'Export', 'Peak memory'],
    ...[short, long].map(({ size, ours, least }) => [
      ...size,
      `${least.seconds.toFixed(2)} s`,
      `${ours.seconds.toFixed(2)} s`,
      `${ours.megabytes.toFixed(0)} MB`,
    ]),
  ]),
)
console.log()
console.log(
  table([
    ['Measure', 'Result', 'Target', ''],
    verdict(
      'Export of the long history, against the yardstick',
      long.ours.seconds / long.least.seconds,
      3,
      '×',
    ),
    verdict('Its peak memory', long.ours.megabytes, 256, ' MB'),
    verdict('Ten times the history', long.ours.seconds / short.ours.seconds, 12, '×'),
  ]),
)
