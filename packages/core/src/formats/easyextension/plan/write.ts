import { type Diagnostic, WaybillError } from '../../../base/diagnostics/diagnostic.ts'
import { diagnose } from '../../../base/diagnostics/system-error.ts'
import { escapeText, openTag } from '../../../io/xml/markup.ts'
import type { Manifest } from '../model.ts'
import { HEADER } from '../model.ts'

/** The XML file's text. One made from a diff grows with the game, so no DOM is built for it. */
export function writeManifest(manifest: Manifest): string {
  const { title, version, author, description, requirements, steps } = manifest
  const lines = [...HEADER]
  const refused: Diagnostic[] = []

  /** Adds a line, or notes why XML cannot carry it and goes on, to find every such place. */
  function add(place: string, line: (place: string) => string): void {
    try {
      lines.push(line(place))
    } catch (thrown) {
      refused.push(...diagnose(thrown, place))
    }
  }

  const attributes = { type: 'easyExtension', version: '1.0', name: title, extversion: version, author }
  add(manifest.place, (at) => `${openTag('extension', attributes, at)}>`)
  if (description !== undefined) {
    add(
      `${manifest.place}.description`,
      (at) => `  <description>${escapeText(description, at)}</description>`,
    )
  }
  for (const { file, need, place } of requirements) {
    add(place, (at) => `  ${openTag('require', { file, need: String(need) }, at)}/>`)
  }
  for (const step of steps) {
    if (step.step === 'copy') {
      add(
        step.place,
        (at) => `  ${openTag('copy', { to: step.to || '.' }, at)}>${escapeText(step.from, at)}</copy>`,
      )
      continue
    }
    add(step.place, (at) => `  ${openTag('file', { name: step.file }, at)}>`)
    for (const search of step.searches) {
      lines.push(`    <search add="${search.add}">`)
      add(search.place, (at) => `      <target>${escapeText(search.target, at)}</target>`)
      add(search.place, (at) => `      <bullet>${escapeText(search.bullet, at)}</bullet>`)
      lines.push('    </search>')
    }
    lines.push('  </file>')
  }

  if (refused.length > 0) throw new WaybillError(refused)
  return `${lines.join('\n')}\n</extension>\n`
}
