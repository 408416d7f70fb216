import { type Report, warning } from '../base/diagnostics/diagnostic.ts'
import { closestMatch } from '../base/diagnostics/near-miss.ts'
import type { Problems } from '../base/diagnostics/problems.ts'
import type { ConfigOptions } from '../engine/config/load.ts'
import { type ResolvedConfig, resolveConfig } from '../engine/config/resolve.ts'
import { formats } from '../formats/registry.ts'
import { configText } from './config-text.ts'
import { chooseTargets, type Graph, readGraph, type TargetNode } from './graph.ts'
import { type PendingProperties, type PlannedTarget, validateTasks } from './validate-tasks.ts'

export interface Plan {
  config: ResolvedConfig
  graph: Graph
  /** Each one after those that it depends on. */
  targets: PlannedTarget[]
}

/** An unset property silently skips a target, so a misspelled one gets a warning. */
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
  let chosen: TargetNode[] = []
  await problems.attempt(config.place, () => {
    if (asked) chosen = chooseTargets(graph, asked, config.place, report)
  })
  checkSpelling(Object.keys(options.properties ?? {}), config, graph, report)

  const pending: PendingProperties = { names: new Set(), any: false }
  const validate = (node: TargetNode): PlannedTarget =>
    validateTasks(node, config, { isChosen: chosen.includes(node), pending }, problems)
  const targets = chosen.map(validate)
  for (const node of graph.nodes.values()) if (!chosen.includes(node)) validate(node)
  problems.throwIfErrors()
  return { config, graph, targets }
}
