import { spawn } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const BIN = fileURLToPath(new URL('../../bin/waybill.cjs', import.meta.url))

/** Starts a program. `done` resolves to its status, signal and output, however it ends. */
export function start(command, args, { env, input, ...options } = {}) {
  const child = spawn(command, args, { ...options, env: { ...process.env, ...env } })
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text
    })
  }
  child.stdin.end(input)
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => resolve({ status, signal, ...output }))
  })
  return { child, output, done }
}

export function run(command, args, options) {
  return start(command, args, options).done
}

/** Runs a program that must succeed, and returns its standard output. */
export async function succeed(command, args, options) {
  const { status, stdout, stderr } = await run(command, args, options)
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${status}\n${stdout}${stderr}`)
  return stdout
}

/** Runs the built command line. */
export function waybill(args, options) {
  return run(process.execPath, [BIN, ...args], options)
}

/** Runs git with none of the user's settings. */
export function git(cwd, args, env = {}) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid']
  const isolated = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1', ...env }
  return succeed('git', [...identity, ...args], { cwd, env: isolated })
}
