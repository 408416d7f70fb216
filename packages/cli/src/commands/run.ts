import type { Diagnostic } from '@waybill/core/base'
import type { Graph, Plan } from '@waybill/core/targets'
import { type Command, type Invocation, UsageError } from '../command.ts'
import { CONFIG_FLAGS, configOptions } from '../config-flags.ts'
import type { Output } from '../output.ts'
import { countByStatus, formatDuration, resultLine, runLog } from '../run-log.ts'
import { columns, printable } from '../style.ts'

function list({ nodes, defaultTarget }: Graph, diagnostics: Diagnostic[], output: Output): number {
  const targets = [...nodes.values()].map(({ name, description, depends }) => {
    return { name, description, depends, default: name === defaultTarget }
  })
  output.result({ targets, diagnostics }, (paint) => {
    if (targets.length === 0) return ['There are no targets. Add `targets` to the config.']
    const rows = targets.map(({ name, description = '', depends }): [string, string] => {
      const notes = [name === defaultTarget && 'default', depends.length > 0 && `after ${depends.join(', ')}`]
      const note = printable(notes.filter(Boolean).join('; '))
      return [printable(name), `${printable(description)} ${note && paint('dim', `(${note})`)}`.trim()]
    })
    return [paint('bold', 'Targets:'), ...columns(rows, paint)]
  })
  return 0
}

function parseJobs(given: string | undefined): number | undefined {
  if (given === undefined) return undefined
  if (/^[1-9]\d*$/.test(given)) return Number(given)
  throw new UsageError(`--jobs takes a whole number from 1 up, but was given "${given}".`)
}

async function execute(
  plan: Plan,
  earlier: Diagnostic[],
  jobs: number | undefined,
  { has, output, signal }: Invocation,
): Promise<number> {
  const [dryRun, parallel] = [has('dry-run'), has('parallel') || (jobs ?? 1) > 1]
  const started = Date.now()
  const result = await (await import('@waybill/core/targets')).runPlan(plan, {
    dryRun,
    parallel,
    jobs,
    force: has('force'),
    keepGoing: has('keep-going'),
    signal,
    onProgress: output.progress,
    ...(!dryRun && runLog(output, { json: has('json'), quiet: has('quiet'), parallel })),
  })
  const { targets, diagnostics } = result
  const data = { ...result, diagnostics: [...earlier, ...diagnostics] }

  if (dryRun) {
    output.diagnostics(diagnostics)
    output.result(data, (paint) => [
      ...targets.flatMap((target) => [
        resultLine(target, paint),
        ...target.tasks.map((task) => `  ${printable(task)}`),
      ]),
      paint('dim', 'Dry run: nothing was changed.'),
    ])
  } else {
    if (targets.length > 1)
      output.status(() => ['', `${countByStatus(targets)} (${formatDuration(Date.now() - started)})`])
    output.result(data, [])
  }
  return targets.some(({ status }) => status === 'failed') ? 1 : 0
}

const run: Command = {
  name: 'run',
  summary: "Run the config's targets, each after those that it depends on",
  args: ['[TARGET...]'],
  flags: {
    list: { short: 'l', help: 'Check the targets and list them' },
    'dry-run': { help: 'Show the tasks that would run, and change nothing' },
    parallel: { short: 'p', help: 'Run independent targets together' },
    jobs: { short: 'j', value: 'N', help: 'Run at most N tasks at once. Above 1, it turns on --parallel.' },
    'keep-going': { short: 'k', help: 'After a failure, go on with the targets that do not depend on it' },
    force: { short: 'f', help: 'Run targets even if their inputs and outputs are unchanged' },
    ...CONFIG_FLAGS,
  },
  examples: [
    ['waybill run', 'Run the default target'],
    ['waybill run --list', 'See which targets there are'],
    ['waybill run release -D version=2.5.0-rc.1 --dry-run', 'See what a release of another version would do'],
    ['waybill run lint test --parallel', 'Run two targets at once'],
  ],

  async run(invocation) {
    const { args, has, output } = invocation
    if (has('list') && args.length > 0)
      throw new UsageError('--list shows all targets, so it takes no names.')
    const jobs = parseJobs(invocation.value('jobs'))
    const options = configOptions(invocation)
    const { planTargets } = await import('@waybill/core/targets')
    const problems = (await import('@waybill/core/base')).collectProblems()
    const plan = await planTargets(has('list') ? null : args, options, problems)
    output.diagnostics(problems.all)
    return has('list')
      ? list(plan.graph, problems.all, output)
      : execute(plan, problems.all, jobs, invocation)
  },
}

export const runCommands: Command[] = [run]
