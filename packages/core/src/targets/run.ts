import { setMaxListeners } from 'node:events'
import { isError, WaybillError } from '../base/diagnostics/diagnostic.ts'
import { collectProblems } from '../base/diagnostics/problems.ts'
import { toList } from '../base/schema.ts'
import type { RunRequest } from './events.ts'
import type { RunResult, TargetResult } from './options.ts'
import { type Plan, type PlannedTarget, planTargets } from './plan.ts'
import { type Run, runTarget } from './run-target.ts'

/** Why a target may not start, given the ones that have ended. */
function obstacle({ depends }: PlannedTarget, ended: TargetResult[], { keepGoing }: Run): string | undefined {
  const stopped = ended.filter(({ status }) => status === 'failed' || status === 'not-run')
  const cause = stopped.find(({ name }) => depends.includes(name)) ?? (keepGoing ? undefined : stopped[0])
  return cause && (cause.reason ?? `${cause.name} failed`)
}

/** Runs a plan. A target's failure is not thrown: it is in the result, with its errors. */
export async function runPlan({ config, targets }: Plan, request: RunRequest): Promise<RunResult> {
  // A signal of its own, so that any number of programs can listen to it.
  const signal = AbortSignal.any(toList(request.signal))
  setMaxListeners(0, signal)
  const run: Run = { ...request, resolved: config, signal, artifacts: [], diagnostics: [] }
  const ended: TargetResult[] = []
  const turns = new Map<string, Promise<TargetResult>>()

  async function takeTurn(target: PlannedTarget, after: unknown[]): Promise<TargetResult> {
    await Promise.all(after)
    signal.throwIfAborted()
    const { name } = target
    const reason = obstacle(target, ended, run)
    const result: TargetResult = reason
      ? { name, status: 'not-run', reason, tasks: [], milliseconds: 0 }
      : await runTarget(
          target,
          run,
          ended.some(({ tasks }) => tasks.length > 0),
        )
    ended.push(result)
    run.onEvent?.(name, { type: 'end', result })
    return result
  }

  let previous: Promise<TargetResult> | undefined
  for (const target of targets) {
    const after = run.parallel && !run.dryRun ? target.depends.map((name) => turns.get(name)) : [previous]
    previous = takeTurn(target, after)
    turns.set(target.name, previous)
  }
  // Even when cancelled, every target gets to end its programs first.
  await Promise.allSettled(turns.values())
  return {
    targets: await Promise.all(turns.values()),
    artifacts: run.artifacts,
    diagnostics: run.diagnostics,
  }
}

export async function runTargets(names?: string | string[], request: RunRequest = {}): Promise<RunResult> {
  const problems = collectProblems()
  const result = await runPlan(await planTargets(toList(names), request, problems), request)
  const diagnostics = [...problems.all, ...result.diagnostics]
  if (diagnostics.some(isError)) throw new WaybillError(diagnostics)
  return { ...result, diagnostics }
}
