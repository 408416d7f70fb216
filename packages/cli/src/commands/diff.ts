import { type Command, UsageError } from '../command.ts'
import { READ_FLAGS, readOptions } from '../read-flags.ts'

export const diff: Command = {
  name: 'diff',
  summary: 'Show what changed between two packages or folders',
  args: ['OLD', 'NEW'],
  flags: {
    markdown: { help: "Print a short summary for a pull request or a CI job's page" },
    html: { value: 'FILE', help: 'Also write a report, as one HTML file' },
    'exit-code': { help: 'Exit with 1 if they differ' },
    ...READ_FLAGS,
  },
  examples: [
    ['waybill diff atlas-2.3.0.zip release/atlas-2.4.0.zip', 'See what changed since the last release'],
    ['waybill diff release/atlas-2.4.0.zip dist --exit-code', 'Fail unless the package equals the folder'],
    ['waybill diff old.zip new.zip --html report.html', 'See why it grew'],
  ],

  async run(invocation) {
    const {
      args: [old = '', next = ''],
      has,
      value,
      output,
    } = invocation
    if (has('markdown') && has('json')) throw new UsageError('--markdown and --json cannot go together.')
    const options = await readOptions(invocation)
    const comparison = await (await import('@waybill/core/diff')).compare(old, next, options)
    const { result } = comparison

    const html = value('html')
    if (html !== undefined) {
      const { diffReport, writeReport } = await import('../report/html.ts')
      writeReport(html, diffReport(comparison))
    }
    output.diagnostics(result.diagnostics)
    if (has('markdown')) {
      // Like JSON, it is asked for by name, so --quiet does not silence it.
      output.relay((await import('../report/markdown.ts')).diffMarkdown(result).join('\n'), 'stdout')
    } else {
      const { diffLines } = await import('../report/terminal.ts')
      output.result(result, (paint) => diffLines(result, paint))
    }
    return has('exit-code') && result.different ? 1 : 0
  },
}
