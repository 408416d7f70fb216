import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

/** The known word that the fewest edits lead to, however many that is. */
export function closest(
  word: string,
  known: readonly string[],
): { candidate: string; edits: number } | undefined {
  // Loaded here because it fills a large table on import, and most runs have no typo.
  const { distance } = require('fastest-levenshtein') as typeof import('fastest-levenshtein')
  return known
    .map((candidate) => ({ candidate, edits: distance(word.toLowerCase(), candidate.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits)[0]
}

/** The known word that `word` was most likely meant to be. */
export function closestMatch(word: string, known: readonly string[]): string | undefined {
  const best = closest(word, known)
  const allowed = word.length < 4 ? 1 : Math.max(2, Math.floor(word.length / 3))
  return best && best.edits <= allowed ? best.candidate : undefined
}

/** A remedy for an unknown word: the near miss if there is one, else the choices. */
export function suggest(word: string, known: readonly string[], whenNone = 'Remove it.'): string {
  const near = closestMatch(word, known)
  if (near !== undefined) return `Did you mean "${near}"?`
  return known.length > 0 ? `Use one of: ${known.join(', ')}.` : whenNone
}
