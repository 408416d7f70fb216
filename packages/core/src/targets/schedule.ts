import { sep } from 'node:path'
import { realPath } from '../base/paths.ts'
import { foldPath } from '../io/files/arrange.ts'
import type { Usage } from './task-kind.ts'

/*
 * `--parallel` gives the result of a run without it. Each step of a target waits for the steps of earlier targets
 * that it could disturb, or be disturbed by. Nothing waits for a later target, so nothing waits in a circle.
 */

/** One step of a target: a task, or a look at its conditions and inputs. */
export interface Step extends Usage {
  /** Nothing says which files it uses: it runs the user's code, in a target without `outputs`. */
  usesUnknownFiles?: boolean
}

/** One target's way through its steps. */
export interface Turn {
  /** Ends the earlier steps, and waits until this one may start. */
  start(step: number): Promise<void>
  end(): void
}

/** In a list of paths, stands for any path at all. */
export const ANY_PATH = ''

interface Claim extends Step {
  /** Paths end in a separator here, so that one holds another if it is a prefix. */
  changed: string[]
  used: string[]
  /** Its target runs none of the user's code. */
  inPlainTarget: boolean
}

function toClaim(step: Step, _: number, target: Step[]): Claim {
  const { reads = [], writes = [], removes = [] } = step
  const prefix = (path: string): string => {
    const real = path === ANY_PATH ? path : foldPath(realPath(path))
    return real === ANY_PATH || real.endsWith(sep) ? real : real + sep
  }
  const changed = [...writes, ...removes].map(prefix)
  const inPlainTarget = !target.some(({ runsUserCode }) => runsUserCode)
  return { ...step, changed, used: [...changed, ...reads.map(prefix)], inPlainTarget }
}

function overlap(some: string[], others: string[]): boolean {
  return some.some((one) => others.some((other) => one.startsWith(other) || other.startsWith(one)))
}

function mustWait(later: Claim, earlier: Claim): boolean {
  if (later.waitsForAll || earlier.blocksAll) return true
  if (overlap(later.changed, earlier.used) || overlap(later.used, earlier.changed)) return true
  // Two programs run together, which is what `--parallel` is for. Beside a file task, one might use any file.
  if (Boolean(later.runsUserCode) === Boolean(earlier.runsUserCode)) return false
  const [program, fileTask] = later.runsUserCode ? [later, earlier] : [earlier, later]
  if (fileTask.removes?.length) return true
  if (!program.usesUnknownFiles || fileTask.used.length === 0) return false
  // Or else two targets that each build and then zip could never build at the same time.
  return program === earlier || fileTask.inPlainTarget
}

interface TargetState {
  name: string
  /** Its steps, from the current one on. */
  left: Claim[]
  running: boolean
  /** Set while its current step waits to start. */
  resume?: () => void
  /** The target that it was last said to wait for. */
  blocker?: string
}

/**
 * Gives each target its turn. `targets` are in the order of a run without `--parallel`.
 * `onWait` is told when one has to wait for another, which its `depends` would not explain.
 */
export function schedule(
  targets: { name: string; steps: Step[] }[],
  jobs: number,
  onWait: (target: string, blocker: string) => void,
): Turn[] {
  const states: TargetState[] = targets.map(({ name, steps }) => ({
    name,
    left: steps.map(toClaim),
    running: false,
  }))

  function startWhatCan(): void {
    let running = states.filter((state) => state.running).length
    for (const [index, state] of states.entries()) {
      const [step] = state.left
      if (!step || !state.resume || running >= jobs) continue
      const blocker = states
        .slice(0, index)
        .find(({ left }) => left.some((earlier) => mustWait(step, earlier)))?.name
      if (blocker === undefined) {
        running++
        state.running = true
        state.resume()
        state.resume = undefined
      } else if (blocker !== state.blocker) {
        state.blocker = blocker
        onWait(state.name, blocker)
      }
    }
  }

  return states.map((state) => {
    const all = state.left
    const moveTo = (step: number, resume?: () => void): void => {
      Object.assign(state, { left: all.slice(step), running: false, resume })
      startWhatCan()
    }
    return { start: (step) => new Promise((resume) => moveTo(step, resume)), end: () => moveTo(all.length) }
  })
}
