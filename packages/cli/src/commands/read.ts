import { count, displayPath, formatSize } from '@waybill/core/base'
import type { ReadResult } from '@waybill/core/read'
import * as read from '@waybill/core/read'
import { type Command, type Flag, UsageError } from '../command.ts'
import { entryTable } from '../entry-table.ts'
import { ARCHIVE_LIMIT_FLAGS } from '../limit-flags.ts'
import { READ_FLAGS, readOptions } from '../read-flags.ts'

const FORMAT_FLAG: Flag = { value: 'NAME', help: 'Read it as this format, whatever its contents show' }

function amounts({ files, unpackedSize }: ReadResult): string {
  return `${count(files, 'file')}  ${formatSize(unpackedSize)}`
}

function headline(result: ReadResult & { format: string }): string {
  return `${displayPath(result.path)}  ${result.format} (${result.container})  ${amounts(result)}`
}

const verify: Command = {
  name: 'verify',
  summary: "Check a package's checksums and its format's rules",
  args: ['PATH'],
  flags: { strict: { help: 'Fail on warnings too' }, format: FORMAT_FLAG, ...READ_FLAGS },
  examples: [
    ['waybill verify release/atlas-2.4.0.zip', 'Check the CRCs, and the SHA256SUMS beside it'],
    ['waybill verify upload.zip --format indefero --strict', 'Accept only a flawless InDefero archive'],
  ],

  async run(invocation) {
    const { args, has, value, output } = invocation
    const options = { ...(await readOptions(invocation)), strict: has('strict'), format: value('format') }
    const result = await read.verify(args[0] as string, options)
    const warnings = result.diagnostics.filter(({ severity }) => severity === 'warning').length
    const verdict = [
      'OK',
      result.checksums && `matches ${displayPath(result.checksums)}`,
      warnings > 0 && count(warnings, 'warning'),
    ]
    output.diagnostics(result.diagnostics)
    output.result(result, [`${headline(result)}  ${verdict.filter(Boolean).join(', ')}`])
    return 0
  },
}

const inspect: Command = {
  name: 'inspect',
  summary: "Show a package's entries, sizes and manifest",
  args: ['PATH'],
  flags: {
    sort: { value: 'KEY', help: 'Order the entries by path, or by size with the largest first' },
    largest: { help: 'The same as --sort size' },
    top: { value: 'N', help: 'Show only the N largest entries' },
    html: { value: 'FILE', help: 'Also write a report, as one HTML file' },
    format: FORMAT_FLAG,
    ...READ_FLAGS,
  },
  examples: [
    ['waybill inspect release/atlas-2.4.0-upload.zip', 'Show the entries and the manifest'],
    ['waybill inspect site.tar.gz --top 10', 'Find what makes a package large'],
    ['waybill inspect site.zip --html report.html', 'See its sizes as a treemap, and its duplicates'],
  ],

  async run(invocation) {
    const { args, has, value, output } = invocation
    const [sort, top] = [value('sort') ?? (has('largest') || has('top') ? 'size' : undefined), value('top')]
    if (sort && !['path', 'size'].includes(sort)) {
      throw new UsageError(`There is no order "${sort}".`, 'Use --sort path or --sort size.')
    }
    if (top && !/^\d+$/.test(top)) throw new UsageError(`--top needs a whole number, not "${top}".`)

    const options = { ...(await readOptions(invocation)), format: value('format') }
    const result = await read.inspect(args[0] as string, options)
    const html = value('html')
    if (html !== undefined) {
      const snapshot = await (await import('@waybill/core/diff')).takeSnapshot(args[0] as string, options)
      const { inspectReport, writeReport } = await import('../report/html.ts')
      writeReport(html, inspectReport(snapshot))
    }
    let { entries } = result
    if (top || sort === 'size') entries = entries.toSorted((a, b) => b.size - a.size)
    if (top) entries = entries.slice(0, Number(top))
    if (sort === 'path') entries = entries.toSorted((a, b) => (a.path < b.path ? -1 : 1))

    const packed = ['folder', 'file'].includes(result.container) ? '' : `, packed ${formatSize(result.size)}`
    const hidden = result.entries.length - entries.length
    const sections = [
      [headline(result) + packed],
      has('json') ? [] : entryTable(entries).concat(hidden > 0 ? `… and ${count(hidden, 'other')}` : []),
      result.description.flatMap((line) => line.split(/\r?\n/)),
    ]
    output.diagnostics(result.diagnostics)
    output.result(
      { ...result, entries },
      sections.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1),
    )
    return result.diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0
  },
}

const unpack: Command = {
  name: 'unpack',
  summary: 'Extract a package safely',
  args: ['PATH'],
  flags: {
    dir: { short: 'd', value: 'DIR', required: true, help: 'The folder to unpack into' },
    overwrite: { help: 'Replace files that are there already' },
    ...ARCHIVE_LIMIT_FLAGS,
  },
  examples: [
    ['waybill unpack site.tar.gz -d site', 'Extract into site/, replacing nothing'],
    ['waybill unpack upload.zip -d incoming --max-size 100MB', 'Refuse a package that would unpack to more'],
  ],

  async run(invocation) {
    const { args, has, value, output } = invocation
    const options = {
      ...(await readOptions(invocation)),
      dir: value('dir') as string,
      overwrite: has('overwrite'),
    }
    const result = await read.unpack(args[0] as string, options)
    output.diagnostics(result.diagnostics)
    output.result(result, [`${displayPath(result.dir)}/  ${amounts(result)}`])
    return 0
  },
}

export const readCommands: Command[] = [verify, inspect, unpack]
