import type { RunRequest, TargetEvent, TargetResult } from '@waybill/core/targets'
import type { Output } from './output.ts'
import { type Colour, type Paint, printable } from './style.ts'

const STATUSES: Record<TargetResult['status'], [mark: string, words: string, colour: Colour]> = {
  done: ['✓', 'done', 'green'],
  'up-to-date': ['✓', 'up to date', 'green'],
  skipped: ['-', 'skipped', 'yellow'],
  planned: ['>', 'would run', 'cyan'],
  failed: ['✗', 'failed', 'red'],
  'not-run': ['-', 'not run', 'dim'],
}

/** How many lines of a program's output `--quiet` holds back, to show if its target fails. */
const HELD_LINES = 1000

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 1000) return `${milliseconds} ms`
  if (milliseconds < 59_950) return `${(milliseconds / 1000).toFixed(1)} s`
  const seconds = Math.round(milliseconds / 1000)
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`
}

export function resultLine({ name, status, reason, milliseconds }: TargetResult, paint: Paint): string {
  const [mark, words, colour] = STATUSES[status]
  const timed = status === 'done' || status === 'failed'
  const detail = timed
    ? ` ${status === 'done' ? 'in' : 'after'} ${formatDuration(milliseconds)}`
    : reason && `: ${reason}`
  return `${paint(colour, mark)} ${paint('bold', printable(name))} ${paint(colour, words)}${paint('dim', printable(detail ?? ''))}`
}

/** `2 done, 1 up to date`. */
export function countByStatus(results: TargetResult[]): string {
  const counts = Object.entries(STATUSES).map(([status, [, words]]) => {
    const amount = results.filter((result) => result.status === status).length
    return amount > 0 && `${amount} ${words}`
  })
  return counts.filter(Boolean).join(', ')
}

function statusLines(target: string, event: TargetEvent, tag: string, paint: Paint): string[] {
  if (event.type === 'start') return [`${paint('cyan', '>')} ${paint('bold', printable(target))}`]
  if (event.type === 'end') return [resultLine(event.result, paint)]
  if (event.type === 'waiting') return [`${tag}  ${paint('dim', `waiting for ${printable(event.blocker)}`)}`]
  if (event.type === 'outcome') return [`${tag}    ${paint('dim', printable(event.text))}`]
  // An echo needs no announcement, since its message follows.
  if (event.type !== 'task' || event.text.startsWith('echo ')) return []
  return [`${tag}  ${printable(event.text).replace(/^\w+/, (task) => paint('cyan', task))}`]
}

interface LogOptions {
  json: boolean
  quiet: boolean
  parallel: boolean
}

/** Shows a run as it happens. Messages and programs' output go to standard output, and the rest to standard error. */
export function runLog(
  output: Output,
  { json, quiet, parallel }: LogOptions,
): Required<Pick<RunRequest, 'onEvent' | 'programOutput'>> {
  const held = new Map<string, string[]>()

  function hold(target: string, line: string): void {
    const lines = held.get(target) ?? []
    held.set(target, lines)
    if (lines.push(line) > HELD_LINES) lines.shift()
  }

  function onEvent(target: string, event: TargetEvent): void {
    // Targets that run together mix their output, so each line names its target.
    const tag = parallel ? `[${printable(target)}] ` : ''
    if (event.type === 'diagnostics') {
      const failed = event.diagnostics.some(({ severity }) => severity === 'error')
      for (const line of (failed && held.get(target)) || []) output.relay(line, 'stderr')
      output.diagnostics(event.diagnostics)
    } else if (event.type === 'message' || event.type === 'stdout' || event.type === 'stderr') {
      if (quiet) hold(target, tag + event.text)
      else output.relay(tag + event.text, event.type === 'stderr' ? 'stderr' : 'stdout')
    } else {
      output.status((paint) => statusLines(target, event, tag && paint('dim', tag), paint))
    }
  }

  if (quiet || parallel) return { onEvent, programOutput: 'events' }
  return { onEvent, programOutput: json ? 'stderr' : 'inherit' }
}
