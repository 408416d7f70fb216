import type { Entry } from './entry.ts'
import { ancestorsOf } from './paths.ts'

/** Where a link ends up: at one of the entries, at a path that is not there, outside them all, or nowhere. */
export type LinkEnd = 'found' | 'missing' | 'outside' | 'loop'

/** As many links as Linux follows in one path. */
const MAX_HOPS = 40

/**
 * Returns a function that follows the link at a path as a file system would, through other links too:
 * `a -> .` and `b -> a/..` each look harmless alone.
 */
export function linkFollower(entries: readonly Entry[]): (path: string) => LinkEnd {
  const targets = new Map<string, string>()
  const present = new Set([''])
  for (const entry of entries) {
    if (entry.kind === 'link') targets.set(entry.path, entry.target)
    present.add(entry.path)
    for (const folder of ancestorsOf(entry.path)) present.add(folder)
  }

  return (path) => {
    const reached: string[] = []
    const ahead = path.split('/')
    let hops = 0
    for (let part = ahead.shift(); part !== undefined; part = ahead.shift()) {
      if (part === '' || part === '.') continue
      if (part === '..') {
        if (reached.pop() === undefined) return 'outside'
        continue
      }
      const target = targets.get([...reached, part].join('/'))
      if (target === undefined) reached.push(part)
      else if (/^([/\\]|[a-z]:)/i.test(target)) return 'outside'
      else if (++hops > MAX_HOPS) return 'loop'
      else ahead.unshift(...target.split(/[/\\]/))
    }
    return present.has(reached.join('/')) ? 'found' : 'missing'
  }
}
