import { error, fail, type Report } from '../base/diagnostics/diagnostic.ts'
import { suggest } from '../base/diagnostics/near-miss.ts'
import { isRecord, toList } from '../base/schema.ts'
import { validate } from '../base/validate.ts'
import type { ResolvedConfig } from '../engine/config/resolve.ts'
import type { Target } from '../engine/config/target.ts'
import { withAntNames } from './ant-names.ts'
import { targetSchema } from './target-schema.ts'

/** A target that has been validated. */
export interface TargetNode extends Target {
  name: string
  place: string
  depends: string[]
}

export interface Graph {
  /** In the config's order. */
  nodes: Map<string, TargetNode>
  defaultTarget?: string
}

function unknownTarget(name: string, known: string[]): [message: string, remedy: string] {
  const parts = name.split(/\s*,\s*/)
  // As Ant spells a list.
  const isList = parts.length > 1 && parts.every((part) => known.includes(part))
  const remedy = isList
    ? `Give each name on its own: '${parts.join("', '")}'.`
    : suggest(name, known, 'Add it to `targets`.')
  return [`There is no target "${name}".`, remedy]
}

/** The named targets, each once and after those that it depends on. */
function inOrder(names: Iterable<string>, nodes: Graph['nodes'], report: Report): TargetNode[] {
  const ordered = new Set<TargetNode>()
  function visit(name: string, trail: string[]): void {
    const node = nodes.get(name)
    if (!node || ordered.has(node)) return
    if (trail.includes(name)) {
      const cycle = [...trail.slice(trail.indexOf(name)), name].join(' → ')
      const message = `The targets depend on each other in a cycle: ${cycle}.`
      report(error('target/cycle', `${node.place}.depends`, message, 'Remove one of those links.'))
      return
    }
    for (const next of node.depends) visit(next, [...trail, name])
    ordered.add(node)
  }
  for (const name of names) visit(name, [])
  return [...ordered]
}

async function readNode(name: string, given: unknown, place: string, report: Report): Promise<TargetNode> {
  let target: Target | undefined
  if (isRecord(given))
    target = (await validate(targetSchema, given, place, withAntNames(given, place, report))) as
      | Target
      | undefined
  else report(error('config/invalid', place, 'A target must be an object.', 'Write { tasks: […] }.'))
  if (target?.outputs !== undefined && target.inputs === undefined) {
    const message = 'Without `inputs`, Waybill cannot tell when the `outputs` are out of date.'
    report(error('config/missing-key', `${place}.inputs`, message, 'Add them, or remove `outputs`.'))
  }
  // Even an invalid target's dependencies are followed, to find all the problems at once.
  const depends = toList(isRecord(given) ? given.depends : []).filter((one) => typeof one === 'string')
  return { ...target, name, place, depends }
}

/** Validates every target, and how they depend on each other, whichever of them are to run. */
export async function readGraph({ given, place }: ResolvedConfig, report: Report): Promise<Graph> {
  const nodes = new Map<string, TargetNode>()
  for (const [name, target] of Object.entries(given.targets ?? {})) {
    nodes.set(name, await readNode(name, target, `${place}targets.${name}`, report))
  }
  const defaultTarget = given.defaultTarget ?? (nodes.has('default') ? 'default' : undefined)
  const references = [
    ...[...nodes.values()].map((node) => [`${node.place}.depends`, node.depends] as const),
    [`${place}defaultTarget`, toList(defaultTarget)] as const,
  ]
  for (const [at, names] of references) {
    for (const name of names.filter((one) => !nodes.has(one))) {
      report(error('target/unknown', at, ...unknownTarget(name, [...nodes.keys()])))
    }
  }
  inOrder(nodes.keys(), nodes, report)
  return { nodes, defaultTarget }
}

/** What to run for the names that were asked for, in order. */
export function chooseTargets(
  { nodes, defaultTarget }: Graph,
  asked: string[],
  place: string,
  report: Report,
): TargetNode[] {
  const known = [...nodes.keys()]
  if (known.length === 0) {
    const remedy = 'Add `targets` to waybill.config.*, or let `waybill init` write a first config.'
    fail('target/none', `${place}targets`, 'There are no targets.', remedy)
  }
  const names = asked.length > 0 ? asked : toList(defaultTarget)
  if (names.length === 0) {
    const remedy = `Name one of: ${known.join(', ')}. Or set \`defaultTarget\`.`
    fail('target/no-default', `${place}targets`, 'No target was named, and there is no default one.', remedy)
  }
  for (const name of asked.filter((one) => !nodes.has(one))) {
    const [message, remedy] = unknownTarget(name, known)
    report(
      error(
        'target/unknown',
        `${place}targets`,
        message,
        name.includes('=') ? `For a property, write -D ${name}.` : remedy,
      ),
    )
  }
  return inOrder(names, nodes, () => {})
}
