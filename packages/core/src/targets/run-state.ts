import { existsSync } from 'node:fs'
import { type Diagnostic, fail } from '../base/diagnostics/diagnostic.ts'
import type { ResolvedConfig } from '../engine/config/resolve.ts'
import type { Artifact } from '../engine/pack/artifact.ts'
import type { RunRequest } from './events.ts'
import type { Graph, TargetNode } from './graph.ts'
import type { TargetResult } from './options.ts'
import { identity, relativePath } from './paths.ts'
import type { PreparedTask } from './task-kind.ts'

/** What the targets of one run share. */
export interface RunState extends RunRequest {
  /** With the properties that tasks have set so far. */
  resolved: ResolvedConfig
  graph: Graph
  signal: AbortSignal
  ended: TargetResult[]
  /** Which target last made each file, and from what. */
  created: Map<string, { target: string; from: string }>
  artifacts: Artifact[]
  diagnostics: Diagnostic[]
}

/** Why a target may start no further task, given the ones that have ended. */
export function stopReason({ depends }: TargetNode, { ended, keepGoing }: RunState): string | undefined {
  const stopped = ended.filter(({ status }) => status === 'failed' || status === 'not-run')
  const cause = stopped.find(({ name }) => depends.includes(name)) ?? (keepGoing ? undefined : stopped[0])
  return cause && (cause.reason ?? `${cause.name} failed`)
}

function dependsOn({ nodes }: Graph, name: string, other: string): boolean {
  const reached = new Set([name])
  for (const one of reached) for (const next of nodes.get(one)?.depends ?? []) reached.add(next)
  return reached.has(other)
}

/** Targets that run together and make the same file cannot both be right, whichever goes first. */
export function claimFiles({ creates }: PreparedTask, target: string, place: string, run: RunState): void {
  if (!creates || !run.parallel) return
  for (const file of creates.files) {
    const first = run.created.get(identity(file))
    if (
      first &&
      first.from !== creates.from &&
      existsSync(file) &&
      !dependsOn(run.graph, target, first.target)
    ) {
      const message = `This would overwrite "${relativePath(file, run.resolved)}", which ${first.target} has just made.`
      const remedy = `Give each its own file. If ${target} is meant to replace it, add '${first.target}' to its \`depends\`.`
      fail('target/same-output', place, message, remedy)
    }
    run.created.set(identity(file), { target, from: creates.from })
  }
}
