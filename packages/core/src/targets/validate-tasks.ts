import type { Report } from '../base/diagnostics/diagnostic.ts'
import { collectProblems, type Problems } from '../base/diagnostics/problems.ts'
import { diagnose } from '../base/diagnostics/system-error.ts'
import { createExpand, type Expand } from '../base/template.ts'
import type { ResolvedConfig } from '../engine/config/resolve.ts'
import { isDecidedLater, skipReason } from './conditions.ts'
import { diskSets, locationsOf } from './file-sets.ts'
import type { TargetNode } from './graph.ts'
import { ANY_PATH, type Step } from './schedule.ts'
import { taskScope } from './scope.ts'
import type { TaskScope, Usage } from './task-kind.ts'
import { prepareTask } from './tasks/registry.ts'

export interface PlannedTarget extends TargetNode {
  /** A line for each task, as far as that can be known before its turn. */
  summaries: string[]
  /** The check of its conditions and inputs, then each task, then the record of its outputs. */
  steps: Step[]
  /** An earlier task may set a property that its condition tests. */
  awaitsProperties: boolean
}

/** The properties that the tasks so far will set. A property file may set any. */
export interface PendingProperties {
  names: Set<string>
  any: boolean
}

const NO_VALUE = ['config/unknown-placeholder', 'config/missing-value']
const ABOUT_VALUES = [...NO_VALUE, 'task/empty-value']

/** Stands for a value that is not known yet. It must not be empty, which as a path is the root. */
const UNKNOWN = '…'

/** Calls no function, since one may well read what an earlier task has yet to write. */
function earlyScope(
  config: ResolvedConfig,
  place: string,
  pending: PendingProperties,
  report: Report,
): TaskScope {
  const standIns = Object.fromEntries([...pending.names].map((name) => [name, UNKNOWN]))
  const expand: Expand = (template, at, options) => {
    if (typeof template !== 'string') return UNKNOWN
    const own = collectProblems()
    const text = createExpand(config.values, own.report)(template, at, {
      ...options,
      extra: { ...standIns, ...options?.extra },
    })
    const errors = own.all.filter(({ severity }) => severity === 'error')
    for (const one of errors) if (!pending.any || !NO_VALUE.includes(one.code)) report(one)
    return errors.length > 0 ? template : text
  }
  return { ...taskScope(config, place), expand }
}

/** A path that is not known yet may turn out to be any path. */
function widen(usage: Usage, { any }: PendingProperties): Usage {
  const known = (paths?: string[]): string[] | undefined =>
    paths?.map((path) => (any || path.includes(UNKNOWN) ? ANY_PATH : path))
  return { ...usage, reads: known(usage.reads), writes: known(usage.writes), removes: known(usage.removes) }
}

/** `declared` has the target's `inputs` and `outputs`, which stand for what its programs and functions use. */
function stepsOf(node: TargetNode, tasks: Usage[], declared: Usage): Step[] {
  const usesUnknownFiles = node.outputs === undefined
  const steps = tasks.map((usage) =>
    usage.runsUserCode ? { ...usage, ...declared, usesUnknownFiles } : usage,
  )
  const watched = node.inputs === undefined ? [] : [declared, ...tasks]
  const reads = watched.flatMap(({ reads = [], writes = [] }) => [...reads, ...writes])
  const runsUserCode = node.inputs !== undefined && tasks.some((usage) => usage.runsUserCode)
  // A target that is up to date sets its properties in this first step.
  const waitsForAll = node.inputs !== undefined && tasks.some((usage) => usage.waitsForAll && usage.blocksAll)
  // A condition's function may look at anything that an earlier target makes.
  return [
    { reads: isDecidedLater(node) ? [ANY_PATH] : reads, runsUserCode, waitsForAll },
    ...steps,
    { reads, runsUserCode },
  ]
}

/** Prepares a target's tasks without running them. A property need only be set for a target that is sure to run. */
export function validateTasks(
  node: TargetNode,
  config: ResolvedConfig,
  { isChosen, pending }: { isChosen: boolean; pending: PendingProperties },
  problems: Problems,
): PlannedTarget {
  const awaitsProperties = [node.if, node.unless].some(
    (condition) => typeof condition === 'string' && (pending.any || pending.names.has(condition)),
  )
  const mayRun = isChosen && (awaitsProperties || !skipReason(node, config.values))
  const willRun = mayRun && !awaitsProperties && !isDecidedLater(node)
  const report: Report = (one) => (willRun || !ABOUT_VALUES.includes(one.code)) && problems.report(one)
  function attempt<Result>(place: string, step: (scope: TaskScope) => Result): Result | undefined {
    try {
      return step(earlyScope(config, place, pending, report))
    } catch (thrown) {
      diagnose(thrown, place).forEach(report)
      return undefined
    }
  }

  const [reads, writes] = (['inputs', 'outputs'] as const).map((key) =>
    attempt(node.place, (scope) => locationsOf(diskSets(node[key] ?? [], key, 'read', scope))),
  )
  const declared = widen({ reads, writes }, pending)
  const tasks = (node.tasks ?? []).map((task, index) => {
    const prepared = attempt(`${node.place}.tasks[${index}]`, (scope) => prepareTask(task, scope))
    const usage = widen(prepared?.usage ?? {}, pending)
    if (mayRun && prepared?.properties) {
      pending.any ||= prepared.properties.names === undefined
      for (const name of prepared.properties.names ?? []) pending.names.add(name)
    }
    return { summary: prepared?.summary ?? [], usage }
  })
  const usages = tasks.map(({ usage }) => usage)
  const steps = mayRun ? stepsOf(node, usages, declared) : [{}]
  return { ...node, summaries: tasks.flatMap(({ summary }) => summary), steps, awaitsProperties }
}
