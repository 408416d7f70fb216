import type { Extension } from './model.ts'
import { destinationOf } from './sources.ts'

function firstLine(text: string): string {
  const [first = '', ...more] = text.trim().split(/\r\n|\r|\n/)
  return more.length > 0 ? `${first} …` : first
}

export function describeExtension(extension: Extension): { lines: string[]; manifest: unknown } {
  const { title, version, author, description, requirements, steps } = extension
  const lines = [
    `${title} ${version} by ${author}`,
    ...(description?.trim().split(/\s*\n\s*/) ?? []),
    ...requirements.map(({ file, need }) => `${need ? 'needs  ' : 'refuses'}  ${file}`),
    ...steps.flatMap((step) =>
      step.step === 'copy'
        ? `copies   ${step.from} -> ${destinationOf(step)}`
        : [
            `edits    ${step.file}`,
            ...step.searches.map(({ add, target }) => `           ${add.padEnd(7)}  ${firstLine(target)}`),
          ],
    ),
  ]
  const manifest = {
    title,
    extversion: version,
    author,
    description,
    require: requirements.map(({ file, need }) => ({ file, need })),
    steps: steps.map((step) =>
      step.step === 'copy'
        ? { step: 'copy', from: step.from, to: step.to || '.' }
        : { step: 'edit', file: step.file, search: step.searches.map(({ place, ...search }) => search) },
    ),
  }
  return { lines, manifest }
}
