import { type Report, warning } from '../base/diagnostics/diagnostic.ts'
import { closestMatch } from '../base/diagnostics/near-miss.ts'
import { collectProblems, type Problems } from '../base/diagnostics/problems.ts'
import { createExpand, type Expand } from '../base/template.ts'
import type { ConfigOptions } from '../engine/config/load.ts'
import { type ResolvedConfig, resolveConfig } from '../engine/config/resolve.ts'
import { formats } from '../formats/registry.ts'
import { isDecidedLater, ruledOut } from './conditions.ts'
import { configText } from './config-text.ts'
import { diskSets } from './file-sets.ts'
import { chooseTargets, type Graph, type Node, readGraph } from './graph.ts'
import type { Setting } from './task-kind.ts'
import { prepareTask } from './tasks/registry.ts'

export interface PlannedTarget extends Node {
  /** A line for each task, as far as that can be known before its turn. */
  summaries: string[]
}

export interface Plan {
  config: ResolvedConfig
  graph: Graph
  /** Each one after those that it depends on. */
  targets: PlannedTarget[]
}

const ABOUT_VALUES = ['config/unknown-placeholder', 'config/missing-value']

/** Stands for a value that is not known yet, or cannot be had. It must not be empty, which as a path is the root. */
const UNKNOWN = '…'

export function settingFor(config: ResolvedConfig, place: string, report: Report): Setting {
  const { root, values } = config
  return { config, place, root, values, expand: createExpand(values, report) }
}

/** Fills in no function, since one may well read what an earlier task has yet to write. */
function rehearsal(config: ResolvedConfig, place: string, report: Report): Setting {
  const expand: Expand = (template, at, options) => {
    if (typeof template !== 'string') return UNKNOWN
    const own = collectProblems()
    const text = createExpand(config.values, own.report)(template, at, options)
    own.all.forEach(report)
    return own.all.length > 0 ? template : text
  }
  return { ...settingFor(config, place, report), expand }
}

/** Prepares a target's tasks without running them. A property need only be set for a target that is sure to run. */
async function rehearse(
  node: Node,
  config: ResolvedConfig,
  willRun: boolean,
  problems: Problems,
): Promise<string[]> {
  const report: Report = (one) => (willRun || !ABOUT_VALUES.includes(one.code)) && problems.report(one)
  for (const key of ['inputs', 'outputs'] as const) {
    await problems.attempt(node.place, () =>
      diskSets(node[key] ?? [], key, rehearsal(config, node.place, report)),
    )
  }
  const summaries: string[] = []
  for (const [index, task] of (node.tasks ?? []).entries()) {
    const place = `${node.place}.tasks[${index}]`
    const step = await problems.attempt(place, () => prepareTask(task, rehearsal(config, place, report)))
    if (step) summaries.push(step.summary)
  }
  return summaries
}

/** An unset property silently skips a target, so a misspelt one must not go unremarked. */
function checkSpelling(properties: string[], { given }: ResolvedConfig, graph: Graph, report: Report): void {
  if (properties.length === 0) return
  const conditions = [...graph.nodes.values()].flatMap((node) => [node.if, node.unless])
  const known = [
    ...['name', 'version', 'previousVersion', ...Object.keys(given.properties ?? {})],
    ...conditions.filter((condition) => typeof condition === 'string'),
  ]
  const text = configText(given)
  for (const key of properties.filter((one) => !known.includes(one))) {
    const near = closestMatch(key, known)
    if (near === undefined || text.split(/[^\w]+/).includes(key)) continue
    report(
      warning(
        'target/unused-property',
        key,
        'Nothing in the config uses this property.',
        `Did you mean "${near}"?`,
      ),
    )
  }
}

/**
 * Checks every target, and puts those that were asked for in order. With `null`, none is to run.
 * @throws {WaybillError} with every problem that was found
 */
export async function planTargets(
  asked: string[] | null,
  options: ConfigOptions,
  problems: Problems,
): Promise<Plan> {
  const { report } = problems
  const config = await resolveConfig(options, formats, problems)
  const graph = await readGraph(config, report)
  let chosen: Node[] = []
  await problems.attempt(config.place, () => {
    if (asked) chosen = chooseTargets(graph, asked, config.place, report)
  })
  checkSpelling(Object.keys(options.properties ?? {}), config, graph, report)

  const summaries = new Map<Node, string[]>()
  for (const node of graph.nodes.values()) {
    const willRun = chosen.includes(node) && !ruledOut(node, config.values) && !isDecidedLater(node)
    summaries.set(node, await rehearse(node, config, willRun, problems))
  }
  problems.throwIfErrors()
  return { config, graph, targets: chosen.map((node) => ({ ...node, summaries: summaries.get(node) ?? [] })) }
}
