import { count } from '../../base/text/amounts.ts'
import type { Download, Release } from './model.ts'

function linesOf({ name, summary, labels, replaces, description }: Download): string[] {
  const fields = { Summary: summary, Labels: labels.join(', '), Replaces: replaces, Description: description }
  const rows = Object.entries(fields).flatMap(([title, text]) =>
    (text?.trim() ? text.trim().split(/\r\n|\r|\n/) : []).map((line, index) =>
      `    ${(index === 0 ? title : '').padEnd(11)}  ${line}`.trimEnd(),
    ),
  )
  return [`  ${name === name.trim() && name ? name : JSON.stringify(name)}`, ...rows]
}

export function describeRelease(release: Release): { lines: string[]; manifest: { files: Download[] } } {
  const files = release.downloads.map(({ place: _, ...download }) => download)
  return {
    lines: [`The manifest lists ${count(files.length, 'download')}:`, ...files.flatMap(linesOf)],
    manifest: { files },
  }
}
