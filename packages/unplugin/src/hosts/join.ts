import { formatDiagnostic } from '@waybill/core/base'
import { finishHost } from '../record.ts'
import { stderrLog } from '../stderr-log.ts'
import type { Evidence, Finish, HostRun, Recognisers } from './host.ts'
import { HOSTS } from './table.ts'

const warned = new Set<string>()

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
    if (typeof facts.skip === 'object' && !warned.has(id)) {
      warned.add(id)
      stderrLog.warn(formatDiagnostic(facts.skip))
    }
    return { ...facts, id, title: host.title }
  }
  return undefined
}
