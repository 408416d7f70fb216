import { hash } from 'node:crypto'
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { fail } from '@waybill/core/base'
import type { ReportData } from '../../browser/data.ts'
import script from '../../browser/main.ts?script'
import style from '../../browser/style.css?raw'

export { diffReport, inspectReport } from './report-data.ts'

const TITLE = '<title>Waybill report</title>'

/** Text from a package is only ever in the JSON, where no `<` is left to end the element. */
function page(data: ReportData): string {
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash('sha256', script, 'base64')}'`
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
${TITLE}
<style>${style}</style>
<body>
<noscript>This report needs JavaScript.</noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`
}

/** Whether writing there loses nothing: it is absent, empty like a pipe, or an earlier report. */
function isFree(file: string): boolean {
  const stats = statSync(file, { throwIfNoEntry: false })
  if (!stats || stats.size === 0) return true
  return stats.isFile() && stats.size < 2 ** 28 && readFileSync(file).subarray(0, 1024).includes(TITLE)
}

export function writeReport(file: string, data: ReportData): void {
  if (!isFree(file)) {
    const message = 'The report would replace this, which is not an earlier report.'
    fail('output/in-the-way', file, message, 'Choose another name, as in --html report.html.')
  }
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, page(data))
}
