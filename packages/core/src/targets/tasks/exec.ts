import * as v from 'valibot'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { isSystemError } from '../../base/diagnostics/system-error.ts'
import { template, wholeNumber } from '../../base/schema.ts'
import { count } from '../../base/text/amounts.ts'
import type { ExecTask } from '../../engine/config/target.ts'
import { isFolder } from '../file-sets.ts'
import { pathOption, relativePath } from '../paths.ts'
import type { Program, ProgramExit } from '../program.ts'
import type { TaskKind } from '../task-kind.ts'

/** The longest that a timer can wait. */
const MAX_SECONDS = 2_000_000

function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : JSON.stringify(word)
}

function failToStart(thrown: unknown, { command }: Program, place: string): never {
  if (!isSystemError(thrown)) throw thrown
  if (thrown.code !== 'ENOENT') {
    const remedy = 'Check that it is a program, and that it may be executed.'
    fail('task/cannot-start', place, `The system could not start "${command}": ${thrown.code}.`, remedy)
  }
  const [first, ...rest] = command.trim().split(/\s+/)
  const remedy =
    rest.length > 0
      ? `No shell splits the command. Write command: ${JSON.stringify(first)}, args: ${JSON.stringify(rest)}.`
      : 'Install it, or correct its name. It is looked for in node_modules/.bin and on the PATH.'
  fail('task/program-not-found', place, `There is no program "${command}".`, remedy)
}

function checkExit(
  { status, signal, timedOut }: ProgramExit,
  { command, timeout = 0 }: Program,
  place: string,
): void {
  if (timedOut) {
    const message = `"${command}" was still running after ${count(timeout, 'second')}, so it was stopped.`
    fail('task/timeout', place, message, 'Raise `timeout`, or find what it waits for.')
  }
  if (status === 0) return
  const how = signal ? `was ended by ${signal}` : `exited with status ${status}`
  fail('task/program-failed', place, `"${command}" ${how}.`, 'Its own output, if it gave any, says why.')
}

export const execTask: TaskKind<ExecTask> = {
  keys: {
    command: template,
    args: v.optional(v.array(template)),
    cwd: v.optional(template),
    env: v.optional(v.record(v.string(), template)),
    timeout: v.optional(wholeNumber(1, MAX_SECONDS)),
  },
  prepare({ command, args = [], cwd = '.', env = {}, timeout }, scope) {
    const { expand, place, root } = scope
    const program: Program = {
      command: expand(command, `${place}.command`),
      args: args.map((arg, index) => expand(arg, `${place}.args[${index}]`)),
      cwd: pathOption(cwd, 'cwd', 'read', scope),
      env: Object.fromEntries(
        Object.entries(env).map(([key, value]) => [key, expand(value, `${place}.env.${key}`)]),
      ),
      root,
      timeout,
    }
    const words = [program.command, ...program.args]
    if (program.command === '' || [...words, ...Object.entries(program.env).flat()].join().includes('\0')) {
      fail(
        'config/invalid',
        place,
        'The command is empty, or something here holds a NUL character.',
        'Correct it.',
      )
    }
    return {
      summary: `exec ${words.map(quoted).join(' ')}${program.cwd === root ? '' : ` in ${relativePath(program.cwd, scope)}`}`,
      usage: { runsUserCode: true },
      async run(runner) {
        if (!isFolder(program.cwd)) {
          const message = `The folder "${relativePath(program.cwd, scope)}" does not exist.`
          fail(
            'files/missing-folder',
            `${place}.cwd`,
            message,
            'Make it in an earlier task, or correct the path.',
          )
        }
        const { runProgram } = await import('../program.ts')
        const exit = await runProgram(program, runner).catch((thrown) =>
          failToStart(thrown, program, `${place}.command`),
        )
        checkExit(exit, program, place)
        return { status: exit.status }
      },
    }
  },
}
