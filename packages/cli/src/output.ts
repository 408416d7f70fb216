import type { Diagnostic, Progress, Severity } from '@waybill/core/base'
import { highlight } from './highlight.ts'
import { createMeter } from './progress-meter.ts'
import { type Colour, type Paint, painter, printable } from './style.ts'

/** Lines that bring their own colours. They must make any text from outside `printable` themselves. */
export type Painted = (paint: Paint) => string[]

/** Results go to standard output, and everything else to standard error. */
export interface Output {
  /** A command's result: `data` under `--json`, nothing under `--quiet`, else the lines. */
  result(data: object, lines: string[] | Painted): void
  diagnostics(diagnostics: Diagnostic[]): void
  progress(progress: Progress): void
  /** Says what is going on, unless `--quiet`. */
  status(lines: Painted): void
  /** Passes on a line of another program's, whatever the flags. */
  relay(line: string, stream: 'stdout' | 'stderr'): void
  /** Takes the progress bar away, and gives standard output back. */
  close(): void
}

const COLOURS: Record<Severity, Colour> = { error: 'red', warning: 'yellow', notice: 'cyan' }

function describe({ severity, place, message, code, remedy }: Diagnostic, paint: Paint): string[] {
  const cause = `${paint('bold', printable(place))}: ${printable(message)} ${paint('dim', `[${code}]`)}`
  return [`${paint(COLOURS[severity], severity)}: ${cause}`, `  ${printable(remedy)}`]
}

export function createOutput({ json, quiet }: { json: boolean; quiet: boolean }): Output {
  const { stdout, stderr } = process
  const meter = createMeter(stderr)
  const write = stdout.write
  // A config or a function task may call console.log, which must not spoil the JSON.
  if (json) stdout.write = stderr.write.bind(stderr)

  function print(stream: NodeJS.WriteStream, lines: Painted): void {
    const painted = lines(painter(stream))
    meter.clear()
    if (painted.length > 0) stream.write(`${painted.join('\n')}\n`)
  }

  return {
    result(data, lines) {
      meter.clear()
      if (json) write.call(stdout, `${JSON.stringify(data, null, 2)}\n`)
      else if (!quiet) {
        print(stdout, (paint) => (Array.isArray(lines) ? highlight(lines, paint) : lines(paint)))
      }
    },
    diagnostics(diagnostics) {
      const shown = diagnostics.filter(({ severity }) => !quiet || severity !== 'notice')
      print(stderr, (paint) => shown.flatMap((diagnostic) => describe(diagnostic, paint)))
    },
    progress(progress) {
      if (!quiet) meter.update(progress)
    },
    status(lines) {
      if (!quiet) print(stderr, lines)
    },
    relay: (line, stream) => print(process[stream], () => [line]),
    close() {
      meter.clear()
      stdout.write = write
    },
  }
}
