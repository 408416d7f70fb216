import type { Config } from '@waybill/core'

const WIDTH = 100
const SCHEMA = './node_modules/waybill/schemas/waybill.config.schema.json'

function scalar(value: unknown): string {
  const json = JSON.stringify(value)
  return typeof value === 'string' && !/['"]/.test(value) ? `'${json.slice(1, -1)}'` : json
}

/** A value as a person would type it: on one line if that fits after `lead`. With no `indent`, always. */
function literal(value: unknown, indent?: string, lead = ''): string {
  if (typeof value !== 'object' || value === null) return scalar(value)
  const isList = Array.isArray(value)
  const items = Object.entries(value).map(([key, item]) => [isList ? '' : `${key}: `, item] as const)
  const inline = items.map(([key, item]) => key + literal(item)).join(', ')
  const line = isList ? `[${inline}]` : `{ ${inline} }`
  if (indent === undefined || (indent !== '' && `${indent}${lead}${line},`.length <= WIDTH)) return line
  const rows = items.map(([key, item]) => `${indent}  ${key}${literal(item, `${indent}  `, key)},\n`)
  return `${isList ? '[' : '{'}\n${rows.join('')}${indent}${isList ? ']' : '}'}`
}

/** The config's text. Where Waybill is not installed in the project, only its types are imported. */
export function renderConfig(config: Config, language: string, installed: boolean): string {
  if (language === 'json') return `${JSON.stringify({ $schema: SCHEMA, ...config }, null, 2)}\n`
  const body = literal(config, '')
  if (installed) return `import { defineConfig } from 'waybill'\n\nexport default defineConfig(${body})\n`
  if (language === 'js') return `/** @type {import('waybill').Config} */\nexport default ${body}\n`
  return `import type { Config } from 'waybill'\n\nexport default ${body} satisfies Config\n`
}
