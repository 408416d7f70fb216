import { type Diagnostic, formatDiagnostic } from '@waybill/core/base'
import { finishHost } from '../record.ts'
import { stderrLog } from '../stderr-log.ts'
import type { Evidence, Finish, HostRun, Recognisers } from './host.ts'
import { HOSTS } from './table.ts'

const warned = new Set<string>()

function warnOnce(id: string, diagnostic: Diagnostic): void {
  if (!warned.has(id)) stderrLog.warn(formatDiagnostic(diagnostic))
  warned.add(id)
}

const WATCHERS = new Set(['FSEventWrap', 'StatWatcher'])

/** Calls back once a file watcher keeps this process alive. Waiting for that does not. */
function whenWatching(callback: () => void): void {
  const timer = setInterval(() => {
    if (!process.getActiveResourcesInfo().some((kind) => WATCHERS.has(kind))) return
    clearInterval(timer)
    callback()
  }, 500).unref()
}

const unusedPlugins = new Set<symbol>()
let listening = false

/** For a new plugin: warns at exit if its host never runs it. Call the result when it does. */
export function expectUse(): () => void {
  const [unused] = Object.values(HOSTS).flatMap(({ ifUnused }) => ifUnused?.() ?? [])
  if (!unused) return () => {}
  const plugin = Symbol()
  if (!listening) {
    process.on('exit', (status) => {
      if (status === 0 && unusedPlugins.size > 0) stderrLog.warn(formatDiagnostic(unused))
    })
  }
  listening = true
  unusedPlugins.add(plugin)
  return () => unusedPlugins.delete(plugin)
}

/** Finds the host that a build runs in, if it is a known one, and has it report its end. */
export function joinHost<Adapter extends keyof Evidence>(
  adapter: Adapter,
  evidence: Evidence[Adapter],
  root: string,
): HostRun | undefined {
  for (const [name, host] of Object.entries(HOSTS)) {
    const id = `${name}\0${root}`
    const finish: Finish = (dirs) => finishHost(id, dirs)
    const facts = (host as Recognisers)[adapter]?.(evidence, finish)
    if (!facts) continue
    const { skip, ifWatching } = facts
    if (typeof skip === 'object') warnOnce(id, skip)
    if (ifWatching) whenWatching(() => warnOnce(id, ifWatching))
    return { ...facts, id, title: host.title }
  }
  return undefined
}
