import { type Diagnostic, WaybillError } from '../base/diagnostics/diagnostic.ts'
import { collectProblems } from '../base/diagnostics/problems.ts'
import type { ResolvedConfig } from '../engine/config/resolve.ts'
import { type Artifact, describeArtifact } from '../engine/pack/artifact.ts'
import { isDecidedLater, ruledOut, ruledOutNow } from './conditions.ts'
import type { RunRequest, TargetEvent } from './events.ts'
import { checkFreshness } from './freshness.ts'
import type { TargetResult } from './options.ts'
import { type PlannedTarget, settingFor } from './plan.ts'
import type { Setting, Work } from './task-kind.ts'
import { prepareTask } from './tasks/registry.ts'

/** What the targets of one run share. */
export interface Run extends RunRequest {
  resolved: ResolvedConfig
  signal: AbortSignal
  artifacts: Artifact[]
  diagnostics: Diagnostic[]
}

type Verdict = Pick<TargetResult, 'status' | 'reason'>

const UP_TO_DATE: Verdict = { status: 'up-to-date', reason: 'its inputs and outputs are unchanged' }

/** Each target gathers its own problems, so that one that runs beside it cannot make it fail. */
function workFor({ name }: PlannedTarget, run: Run): Work {
  const emit = (event: TargetEvent): void => {
    if (event.type === 'message') run.log?.(event.text)
    run.onEvent?.(name, event)
  }
  const tell = (text: string): void => emit({ type: 'outcome', text })
  return {
    signal: run.signal,
    onProgress: run.onProgress,
    programOutput: run.programOutput ?? 'inherit',
    problems: collectProblems(),
    emit,
    tell,
    made(artifacts) {
      run.artifacts.push(...artifacts)
      for (const artifact of artifacts) tell(describeArtifact(artifact))
    },
  }
}

/** A template that cannot be filled in stops the task at once, since an empty path would mean the root. */
function strictSetting({ resolved }: Run, place: string): Setting {
  return settingFor(resolved, place, (diagnostic) => {
    throw new WaybillError([diagnostic])
  })
}

async function perform(target: PlannedTarget, run: Run, work: Work, tasks: string[]): Promise<Verdict> {
  const reason = await ruledOutNow(target, run.resolved.values)
  if (reason) return { status: 'skipped', reason }
  const freshness =
    target.inputs === undefined
      ? undefined
      : await checkFreshness(target, strictSetting(run, target.place), work)
  if (freshness?.upToDate && !run.force) return UP_TO_DATE

  work.emit({ type: 'start' })
  freshness?.forget()
  for (const [index, task] of (target.tasks ?? []).entries()) {
    run.signal.throwIfAborted()
    const step = prepareTask(task, strictSetting(run, `${target.place}.tasks[${index}]`))
    tasks.push(step.summary)
    work.emit({ type: 'task', text: step.summary })
    await step.run(work)
    work.problems.throwIfErrors()
  }
  run.signal.throwIfAborted()
  await freshness?.remember()
  return { status: 'done' }
}

/** A dry run calls none of the config's functions, and cannot know what earlier tasks would change. */
async function foresee(target: PlannedTarget, run: Run, work: Work, afterWork: boolean): Promise<Verdict> {
  if (isDecidedLater(target)) return { status: 'planned', reason: 'a function decides whether it runs' }
  if (target.inputs === undefined || run.force) return { status: 'planned' }
  if (afterWork)
    return { status: 'planned', reason: 'it is skipped if its inputs and outputs are unchanged by then' }
  const { upToDate } = await checkFreshness(target, strictSetting(run, target.place), work)
  return upToDate ? UP_TO_DATE : { status: 'planned' }
}

/** Runs one target whose dependencies have finished. `afterWork` says whether any task came before it. */
export async function runTarget(target: PlannedTarget, run: Run, afterWork: boolean): Promise<TargetResult> {
  const started = Date.now()
  const work = workFor(target, run)
  const tasks: string[] = []
  const verdict = await work.problems.attempt<Verdict>(target.place, () => {
    const reason = ruledOut(target, run.resolved.values)
    if (reason) return { status: 'skipped', reason }
    return run.dryRun ? foresee(target, run, work, afterWork) : perform(target, run, work, tasks)
  })
  run.signal.throwIfAborted()
  if (verdict?.status === 'planned') tasks.push(...target.summaries)
  run.diagnostics.push(...work.problems.all)
  work.emit({ type: 'diagnostics', diagnostics: work.problems.all })
  return {
    name: target.name,
    ...(verdict ?? { status: 'failed' }),
    tasks,
    milliseconds: Date.now() - started,
  }
}
