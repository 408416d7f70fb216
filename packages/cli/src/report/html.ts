import { hash } from 'node:crypto'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { fail } from '@waybill/core/base'
import type { ReportData } from '../../browser/data.ts'
import script from '../../browser/main.ts?script'
import style from '../../browser/style.css?raw'

export { diffReport, inspectReport } from './report-data.ts'

/** Text from a package is only ever in the JSON, where no `<` is left to end the element. */
function page(data: ReportData): string {
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash('sha256', script, 'base64')}'`
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Waybill report</title>
<style>${style}</style>
<body>
<noscript>This report needs JavaScript.</noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`
}

export function writeReport(file: string, data: ReportData): void {
  // `--html old.zip` is an easy mistake, since the flag looks like a switch.
  if (existsSync(file) && !/\.html?$/i.test(file) && !file.startsWith('/dev/')) {
    fail(
      'output/in-the-way',
      file,
      'The report would replace this, which is not an HTML file.',
      'Write --html report.html.',
    )
  }
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, page(data))
}
