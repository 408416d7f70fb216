import { setMaxListeners } from 'node:events'
import { availableParallelism } from 'node:os'
import { fail, isError, WaybillError } from '../base/diagnostics/diagnostic.ts'
import { collectProblems } from '../base/diagnostics/problems.ts'
import { toList } from '../base/schema.ts'
import type { RunRequest } from './events.ts'
import type { RunResult, TargetResult } from './options.ts'
import { type Plan, planTargets } from './plan.ts'
import type { RunState } from './run-state.ts'
import { runTarget } from './run-target.ts'
import { schedule, type Turn } from './schedule.ts'
import type { PlannedTarget } from './validate-tasks.ts'

/** Many tasks mostly wait, for a disk or a server, so even a small machine runs a few at once. */
const MIN_DEFAULT_JOBS = 4

function checkJobs(jobs: number | undefined): void {
  if (jobs === undefined || (Number.isInteger(jobs) && jobs > 0)) return
  fail(
    'config/invalid',
    'jobs',
    `Expected a whole number from 1 up, but found ${jobs}.`,
    'Correct or remove it.',
  )
}

/** Runs a plan. A target's failure is not thrown: it is in the result, with its errors. */
export async function runPlan({ config, graph, targets }: Plan, request: RunRequest): Promise<RunResult> {
  checkJobs(request.jobs)
  const parallel = !request.dryRun && Boolean(request.parallel || (request.jobs ?? 1) > 1)
  // A signal of its own, so that any number of programs can listen to it.
  const signal = AbortSignal.any(toList(request.signal))
  setMaxListeners(0, signal)
  const run: RunState = {
    ...request,
    parallel,
    resolved: config,
    graph,
    signal,
    ended: [],
    created: new Map(),
    artifacts: [],
    diagnostics: [],
  }

  async function takeTurn(target: PlannedTarget, turn: Turn, after: unknown[]): Promise<TargetResult> {
    try {
      await Promise.all(after)
      const result = await runTarget(target, turn, run)
      run.ended.push(result)
      run.onEvent?.(target.name, { type: 'end', result })
      return result
    } finally {
      // Only now, so that whatever has waited for this target knows of its failure.
      turn.end()
    }
  }

  const jobs = request.jobs ?? Math.max(availableParallelism(), MIN_DEFAULT_JOBS)
  const turns = schedule(targets, jobs, (name, blocker) => run.onEvent?.(name, { type: 'waiting', blocker }))
  const results = new Map<string, Promise<TargetResult>>()
  let previous: Promise<TargetResult> | undefined
  for (const [index, target] of targets.entries()) {
    const after = parallel ? target.depends.map((name) => results.get(name)) : [previous]
    previous = takeTurn(target, turns[index] as Turn, after)
    results.set(target.name, previous)
  }
  // Even when cancelled, every target gets to end its programs first.
  await Promise.allSettled(results.values())
  return {
    targets: await Promise.all(results.values()),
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
