import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, cpSync, mkdirSync, openSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { otherNode } from '#support/other-node'
import { succeed } from '#support/run'

/** Node 24 does not start under Debian 12's Wine. */
const NODE = 20

/** Makes a Windows 10 under Wine in `prefix`, with the real node.exe on its PATH. */
export async function windowsIn(prefix) {
  const env = {
    WINEPREFIX: prefix,
    WINEARCH: 'win64',
    WINEDEBUG: '-all',
    WINEPATH: 'C:\\nodejs',
    // Wine would offer to download .NET and a browser engine.
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
    LC_ALL: 'C.UTF-8',
    WAYBILL_CACHE_DIR: '',
  }
  const drive = join(prefix, 'drive_c')
  let runs = 0

  /** Output goes to a file, since Node under Wine cannot write to a Linux pipe. */
  function start(args, cwd) {
    const log = join(prefix, `${runs++}.log`)
    const fd = openSync(log, 'a')
    const child = spawn('wine', args, { cwd, env: { ...process.env, ...env }, stdio: ['ignore', fd, fd] })
    closeSync(fd)
    const output = () => readFileSync(log, 'utf8')
    return { child, output, done: once(child, 'exit').then(([status]) => ({ status, output: output() })) }
  }

  mkdirSync(prefix, { recursive: true })
  const [node, booted] = await Promise.all([
    otherNode(NODE, { windows: true }),
    start(['winecfg', '-v', 'win10'], prefix).done,
  ])
  if (booted.status !== 0) throw new Error(`Wine did not start:\n${booted.output}`)
  cpSync(node, join(drive, 'nodejs/node.exe'))
  // Wine's services stay up between programs as long as one of them runs, which saves seconds at each start.
  const keeper = start(['C:\\nodejs\\node.exe', '-e', 'setTimeout(() => {}, 600_000)'], drive)

  return {
    /** The folder that is C:\. */
    drive,
    /** Starts node.exe in a folder of `drive`. */
    node: (cwd, ...args) => start(['C:\\nodejs\\node.exe', ...args], cwd),
    /** Ends every program of this Windows, and of no other. */
    async stop() {
      await succeed('wineserver', ['--kill'], { env })
      await keeper.done
    },
  }
}
