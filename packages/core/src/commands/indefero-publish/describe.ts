import type { PublishResult } from './options.ts'

const WORDS = {
  create: ['created', 'would create'],
  deprecate: ['deprecated', 'would deprecate'],
  delete: ['deleted', 'would delete'],
  keep: ['kept', 'would keep'],
  relabel: ['relabelled', 'would relabel'],
  refuse: ['refused', 'would refuse'],
} as const

type Step = [what: keyof typeof WORDS, name: string, detail?: string]

/** One line for each thing that happened on the server, in the order in which it happened. */
export function describePublished({ downloads }: PublishResult, dryRun = false): string[] {
  const steps: Step[] = []
  for (const { name, action, deprecates, relabelled, labels, url } of downloads) {
    if (deprecates !== undefined) steps.push(['deprecate', deprecates])
    if (action === 'replace') steps.push(['delete', name, 'the old file, and its download count'])
    if (action === 'refuse') steps.push(['refuse', name, 'another file has this name'])
    else steps.push([action === 'keep' ? 'keep' : 'create', name, url])
    if (relabelled) steps.push(['relabel', name, labels.join(', ') || 'no labels'])
  }
  const rows = steps.map(([what, name, detail = '']) => ({ word: WORDS[what][dryRun ? 1 : 0], name, detail }))
  const wordWidth = Math.max(...rows.map(({ word }) => word.length))
  const nameWidth = Math.max(...rows.map(({ name }) => name.length))
  return rows.map(({ word, name, detail }) =>
    `${word.padEnd(wordWidth)}  ${name.padEnd(nameWidth)}  ${detail}`.trimEnd(),
  )
}
