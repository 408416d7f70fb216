import type { Output } from './output.ts'

export interface Flag {
  /** What its value is called in the help, such as `FILE`. A flag without one is a switch. */
  value?: string
  short?: string
  help: string
  required?: boolean
  /** It may be given more than once. */
  multiple?: boolean
}

/** One run of a command, with its arguments checked. */
export interface Invocation {
  args: string[]
  /** Whether a switch was given. */
  has(flag: string): boolean
  value(flag: string): string | undefined
  values(flag: string): string[]
  output: Output
  /** Aborted by Ctrl-C. */
  signal: AbortSignal
}

export interface Command {
  /** One word, or two for a command in a group: `xip convert`. */
  name: string
  summary: string
  /** Their names for the help. `[NAME]` is optional, and `[NAME...]` takes all the rest. */
  args: string[]
  flags: Record<string, Flag>
  examples: [line: string, what: string][]
  /** Returns the exit status, if it is not 0. Import the core in here, so that `--help` stays quick. */
  run(invocation: Invocation): Promise<number | undefined>
}

/** The command line itself is wrong, which is exit status 2. */
export class UsageError extends Error {
  readonly remedy: string | undefined

  constructor(message: string, remedy?: string) {
    super(message)
    this.remedy = remedy
  }
}
