import type { Report } from '../base/diagnostics/diagnostic.ts'
import { collectProblems, type Problems } from '../base/diagnostics/problems.ts'
import { diagnose } from '../base/diagnostics/system-error.ts'
import { createExpand, type Expand } from '../base/template.ts'
import type { ResolvedConfig } from '../engine/config/resolve.ts'
import type { Task } from '../engine/config/target.ts'
import { isDecidedLater, skipReason } from './conditions.ts'
import { hasFunction } from './config-text.ts'
import { diskSets, locationsOf } from './file-sets.ts'
import type { TargetNode } from './graph.ts'
import { ignoreFilesOf, linkedFrom } from './reads.ts'
import type { Step } from './schedule.ts'
import { taskScope } from './scope.ts'
import { ANY_PATH, type TaskScope, type Usage } from './task-kind.ts'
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

/** A function in a file task's options may read anything, such as what an earlier target makes. */
function withFunctions(usage: Usage, task: Task): Usage {
  const usesFiles = usage.reads ?? usage.writes ?? usage.removes
  return usesFiles && hasFunction(task) ? { ...usage, reads: [ANY_PATH] } : usage
}

/** `declared` has the target's `inputs` and `outputs`, which stand for what its programs and functions use. */
function stepsOf(node: TargetNode, tasks: Usage[], declared: Usage): Step[] {
  const usesUnknownFiles = node.outputs === undefined
  const steps = tasks.map((usage) =>
    usage.runsUserCode ? { ...usage, ...declared, usesUnknownFiles } : usage,
  )
  const watched = node.inputs === undefined ? [] : [declared, ...tasks]
  const paths = ({ reads = [], writes = [], removes = [] }: Usage): string[] => [
    ...reads,
    ...writes,
    ...removes,
  ]
  const reads = watched.flatMap(paths)
  const linked = (): Usage => ({ reads: watched.flatMap((usage) => paths(usage.linked?.() ?? {})) })
  const runsUserCode = node.inputs !== undefined && tasks.some((usage) => usage.runsUserCode)
  // A target that is up to date sets its properties in this first step.
  const waitsForAll = node.inputs !== undefined && tasks.some((usage) => usage.waitsForAll && usage.blocksAll)
  // A condition's function may look at anything that an earlier target makes.
  return [
    { reads: isDecidedLater(node) ? [ANY_PATH] : reads, linked, runsUserCode, waitsForAll },
    ...steps,
    { reads, linked, runsUserCode },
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

  const [inputs = [], outputs = []] = (['inputs', 'outputs'] as const).map((key) =>
    attempt(node.place, (scope) => diskSets(node[key] ?? [], key, 'read', scope)),
  )
  const declared = widen(
    {
      reads: [...locationsOf(inputs), ...ignoreFilesOf([...inputs, ...outputs])],
      writes: locationsOf(outputs),
      linked: () => ({ reads: linkedFrom(inputs) }),
    },
    pending,
  )
  const tasks = (node.tasks ?? []).map((task, index) => {
    const prepared = attempt(`${node.place}.tasks[${index}]`, (scope) => prepareTask(task, scope))
    const usage = widen(withFunctions(prepared?.usage ?? {}, task), pending)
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
