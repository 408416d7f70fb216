import { releaseName, type Values } from '../../../base/template.ts'

const KINDS: [suffix: RegExp, kind: string][] = [
  [/[-_.](src|source|sources)\.(zip|tgz|tar(\.\w+)?)$/i, 'source'],
  [/[-_.](docs?|manual)\.(zip|tgz|tar(\.\w+)?)$/i, 'documentation'],
  [/\.(msi|dmg|pkg)$|(setup|installer)[^/]*\.exe$/i, 'installer'],
]

/** A summary for a file that no rule describes: `atlas 2.4.0 source (tar.gz)`, `atlas 2.4.0 (notes.txt)`. */
export function defaultSummary(path: string, values: Values): string {
  const release = releaseName(values, ' ')
  const extension = /\.((?:tar\.)?[a-z][a-z0-9]*)$/i.exec(path)?.[1]
  const kind = KINDS.find(([suffix]) => suffix.test(path))?.[1]
  if (kind) return `${release} ${kind} (${extension})`
  return `${release} (${path === `${releaseName(values)}.${extension}` ? extension : path})`
}
