import { sep } from 'node:path'
import { foldPath } from '../io/files/arrange.ts'
import { futurePath } from './paths.ts'
import { ANY_PATH, type Usage } from './task-kind.ts'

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

interface Claim extends Step {
  /** Paths end in a separator here, so that one holds another if it is a prefix. */
  changed: string[]
  used: string[]
  /** Its target runs none of the user's code. */
  inPlainTarget: boolean
}

function toClaim(step: Step, target: Step[]): Claim {
  const { reads = [], writes = [], removes = [] } = step
  const linked = step.linked?.()
  const prefix = (path: string): string => {
    const real = path === ANY_PATH ? path : foldPath(futurePath(path))
    return real === ANY_PATH || real.endsWith(sep) ? real : real + sep
  }
  const changed = [...writes, ...removes, ...(linked?.writes ?? [])].map(prefix)
  const inPlainTarget = !target.some(({ runsUserCode }) => runsUserCode)
  const used = [...changed, ...[...reads, ...(linked?.reads ?? [])].map(prefix)]
  return { ...step, changed, used, inPlainTarget }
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
  steps: Step[]
  /** Its steps, from the current one on. */
  left: Step[]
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
    steps,
    left: steps,
    running: false,
  }))
  // Made when first compared, so a run without `--parallel` never looks for links.
  const claims = new Map<Step, Claim>()

  function claimOf(step: Step, { steps }: TargetState): Claim {
    const claim = claims.get(step) ?? toClaim(step, steps)
    claims.set(step, claim)
    return claim
  }

  function findBlocker(step: Step, state: TargetState): string | undefined {
    const look = (): TargetState | undefined =>
      states
        .slice(0, states.indexOf(state))
        .find((other) =>
          other.left.some((earlier) => mustWait(claimOf(step, state), claimOf(earlier, other))),
        )
    const isOld = claims.has(step)
    const blocker = look()
    if (blocker || !isOld) return blocker?.name
    // The steps that have ended meanwhile may have made links.
    claims.delete(step)
    return look()?.name
  }

  function startWhatCan(): void {
    let running = states.filter((state) => state.running).length
    for (const state of states) {
      const [step] = state.left
      if (!step || !state.resume || running >= jobs) continue
      const blocker = findBlocker(step, state)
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
    const all = state.steps
    const moveTo = (step: number, resume?: () => void): void => {
      Object.assign(state, { left: all.slice(step), running: false, resume })
      startWhatCan()
    }
    return { start: (step) => new Promise((resume) => moveTo(step, resume)), end: () => moveTo(all.length) }
  })
}
