import { collectProblems } from '../base/diagnostics/problems.ts'
import { withProperties } from '../engine/config/resolve.ts'
import type { Task } from '../engine/config/target.ts'
import { describeArtifact } from '../engine/pack/artifact.ts'
import { isDecidedLater, skipReason, skipReasonNow } from './conditions.ts'
import { hasFunction } from './config-text.ts'
import type { TargetEvent } from './events.ts'
import type { TargetResult, TaskResult } from './options.ts'
import { claimFiles, type RunState, stopReason } from './run-state.ts'
import type { Turn } from './schedule.ts'
import { taskScope } from './scope.ts'
import type { TaskRunner } from './task-kind.ts'
import { prepareTask } from './tasks/registry.ts'
import { checkUpToDate } from './up-to-date.ts'
import type { PlannedTarget } from './validate-tasks.ts'

type Outcome = Pick<TargetResult, 'status' | 'reason'>

/** One target as it runs. */
interface TargetRun {
  target: PlannedTarget
  run: RunState
  runner: TaskRunner
  results: TaskResult[]
}

const UP_TO_DATE: Outcome = { status: 'up-to-date', reason: 'its inputs and outputs are unchanged' }

/** Each target gathers its own problems, so that one that runs beside it cannot make it fail. */
function createRunner({ name }: PlannedTarget, run: RunState): TaskRunner {
  const emit = (event: TargetEvent): void => {
    if (event.type === 'message') run.log?.(event.text)
    run.onEvent?.(name, event)
  }
  const logResult = (text: string): void => emit({ type: 'outcome', text })
  return {
    signal: run.signal,
    onProgress: run.onProgress,
    programOutput: run.programOutput ?? 'inherit',
    problems: collectProblems(),
    emit,
    logResult,
    artifacts: run.artifacts,
    addArtifacts(artifacts) {
      run.artifacts.push(...artifacts)
      for (const artifact of artifacts) logResult(describeArtifact(artifact))
    },
  }
}

async function runTask(
  task: Task,
  place: string,
  { target, run, runner, results }: TargetRun,
): Promise<void> {
  const { problems } = runner
  const started = Date.now()
  const prepared = prepareTask(task, taskScope(run.resolved, place, problems.report))
  const { summary, properties } = prepared
  const name = typeof task === 'function' ? 'function' : task.task
  const result: TaskResult = { task: name, summary, status: 'failed', milliseconds: 0 }
  results.push(result)
  runner.emit({ type: 'task', text: summary })
  try {
    claimFiles(prepared, target.name, place, run)
    let data = await prepared.run?.(runner)
    if (properties) {
      const added = await properties.read(problems.report)
      run.resolved = await withProperties(run.resolved, added, problems)
      // A property file may hold passwords, so its values stay out of the log.
      data = { properties: Object.keys(added) }
    }
    if (data !== undefined) result.result = data
    problems.throwIfErrors()
    result.status = 'done'
  } finally {
    result.milliseconds = Date.now() - started
  }
}

/** Without `outputs`, nothing shows whether a target that was due has just deleted what this one's program made. */
function mayHaveLostOutputs({ outputs, steps }: PlannedTarget, { ended, graph }: RunState): boolean {
  const hasDeleted = ({ name, results }: TargetResult): boolean =>
    graph.nodes.get(name)?.inputs !== undefined && results.some(({ task }) => task === 'delete')
  return outputs === undefined && steps.some(({ runsUserCode }) => runsUserCode) && ended.some(hasDeleted)
}

async function runTasks(targetRun: TargetRun, turn: Turn): Promise<Outcome> {
  const { target, run, runner } = targetRun
  const { tasks = [] } = target
  const reason = skipReason(target, run.resolved.values) ?? (await skipReasonNow(target, run.resolved.values))
  if (reason) return { status: 'skipped', reason }
  const check = target.inputs === undefined ? undefined : await checkUpToDate(target, run.resolved, runner)
  const current = !run.force && !mayHaveLostOutputs(target, run) && (await check?.ifUpToDate())
  if (current) {
    // Later targets need the properties that this one would have set.
    if (target.steps.some(({ blocksAll }) => blocksAll)) run.resolved = current
    return UP_TO_DATE
  }

  runner.addOutputs = check?.addOutputs
  if (tasks.length === 0) runner.emit({ type: 'start' })
  for (const [index, task] of tasks.entries()) {
    await turn.start(index + 1)
    run.signal.throwIfAborted()
    const stop = stopReason(target, run)
    if (stop) return { status: 'not-run', reason: stop }
    if (index === 0) runner.emit({ type: 'start' })
    check?.beforeTask()
    await runTask(task, `${target.place}.tasks[${index}]`, targetRun)
  }
  if (check) await turn.start(tasks.length + 1)
  run.signal.throwIfAborted()
  await check?.remember()
  return { status: 'done' }
}

/** A dry run calls none of the config's functions, and cannot know what earlier tasks would change. */
async function dryRun({ target, run, runner }: TargetRun): Promise<Outcome> {
  if (target.awaitsProperties)
    return { status: 'planned', reason: 'an earlier task may decide whether it runs' }
  const reason = skipReason(target, run.resolved.values)
  if (reason) return { status: 'skipped', reason }
  if (isDecidedLater(target)) return { status: 'planned', reason: 'a function decides whether it runs' }
  if (target.inputs === undefined || run.force) return { status: 'planned' }
  const named = (target.tasks ?? []).filter((task) => typeof task !== 'function')
  if (run.ended.some(({ tasks }) => tasks.length > 0) || hasFunction([named, target.inputs, target.outputs]))
    return { status: 'planned', reason: 'it is skipped if its inputs and outputs are unchanged by then' }
  const check = await checkUpToDate(target, run.resolved, runner)
  return (await check.ifUpToDate()) ? UP_TO_DATE : { status: 'planned' }
}

/** Runs one target whose dependencies have ended. */
export async function runTarget(target: PlannedTarget, turn: Turn, run: RunState): Promise<TargetResult> {
  const { name } = target
  await turn.start(0)
  run.signal.throwIfAborted()
  const reason = stopReason(target, run)
  if (reason) return { name, status: 'not-run', reason, tasks: [], results: [], milliseconds: 0 }

  const started = Date.now()
  const targetRun: TargetRun = { target, run, runner: createRunner(target, run), results: [] }
  const { runner, results } = targetRun
  const outcome = await runner.problems.attempt(target.place, () =>
    run.dryRun ? dryRun(targetRun) : runTasks(targetRun, turn),
  )
  run.signal.throwIfAborted()
  run.diagnostics.push(...runner.problems.all)
  runner.emit({ type: 'diagnostics', diagnostics: runner.problems.all })
  return {
    name,
    ...(outcome ?? { status: 'failed' }),
    tasks: outcome?.status === 'planned' ? target.summaries : results.map(({ summary }) => summary),
    results,
    milliseconds: Date.now() - started,
  }
}
