import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { Report } from '../base/diagnostics/diagnostic.ts'
import { parseJson } from '../base/json.ts'
import { displayPath, findUp } from '../base/paths.ts'
import { isRecord } from '../base/schema.ts'
import { decodeUserFile } from '../base/text/decode.ts'

export const CONFIG_NAMES: string[] = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs', 'json'].map(
  (extension) => `waybill.config.${extension}`,
)

/** What package.json says about the project. */
export interface Project {
  /** As written, scope and all; else the folder's name. */
  name: string
  version?: string
  description?: string
  /** The name alone, without address or site. */
  author?: string
}

/** The project that a build tool's own root lies in: the nearest folder with a config or a package.json. */
export function findRoot(start: string): string {
  return findUp(start, [...CONFIG_NAMES, 'package.json']) ?? start
}

function readJson(file: string, report: Report): Promise<unknown> {
  const place = displayPath(file)
  return parseJson(decodeUserFile(readFileSync(file), place, 'config/encoding', report).text, place)
}

export async function readProject(root: string, report: Report = () => {}): Promise<Project> {
  const dir = findUp(root, ['package.json'])
  const file = dir && join(dir, 'package.json')
  const parsed = file && (await readJson(file, report))
  const { name, version, description, author } = isRecord(parsed) ? parsed : ({} as Record<string, unknown>)
  const text = (value: unknown): string | undefined =>
    (typeof value === 'string' && value.trim()) || undefined
  return {
    name: text(name) ?? (basename(root) || 'package'),
    version: text(version),
    description: text(description),
    author: isRecord(author) ? text(author.name) : text(text(author)?.replace(/[<(].*/, '')),
  }
}
