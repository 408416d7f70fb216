import { isError } from '@waybill/core/base'
import { type Command, UsageError } from '../command.ts'

function seconds(given: string | undefined): number | undefined {
  if (given === undefined) return undefined
  if (/^\d*\.?\d+$/.test(given) && Number(given) > 0) return Number(given)
  throw new UsageError(`--timeout takes a number of seconds above 0, not "${given}".`)
}

const publish: Command = {
  name: 'indefero publish',
  summary: 'Upload a release archive to InDefero, as INDEFERO_LOGIN with INDEFERO_PASSWORD',
  args: ['FILE'],
  flags: {
    url: { value: 'BASE', required: true, help: "The server's address: what comes before /p/PROJECT/" },
    project: { value: 'NAME', required: true, help: "The project's short name" },
    'dry-run': { help: 'Show what would be created, deprecated, deleted or refused, and change nothing' },
    timeout: { value: 'SECONDS', help: 'How long to wait for each reply (default: 120)' },
  },
  examples: [
    [
      'waybill indefero publish release/atlas-2.4.0-upload.zip --url https://example.org --project atlas',
      'Publish, or complete a publish that stopped halfway',
    ],
    [
      'waybill indefero publish upload.zip --url https://example.org/index.php --project atlas --dry-run',
      'See what would happen',
    ],
  ],

  async run({ args: [file = ''], has, value, output, signal }) {
    const options = {
      url: value('url') ?? '',
      project: value('project') ?? '',
      dryRun: has('dry-run'),
      timeout: seconds(value('timeout')),
    }
    const { publish } = await import('@waybill/core/indefero')
    const { describePublished } = await import('@waybill/core/indefero')
    const result = await publish(file, { ...options, signal, onProgress: output.progress })
    output.diagnostics(result.diagnostics)
    output.result(result, describePublished(result, options.dryRun))
    return result.diagnostics.some(isError) ? 1 : 0
  },
}

export const indeferoCommands: Command[] = [publish]
