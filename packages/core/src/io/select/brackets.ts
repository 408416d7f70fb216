/* Brackets are a set of characters in `[0-9].txt`, and part of the name in `[id].html`. */

/** `[id]`, `[...slug]`, `[[lang]]` or `[id=int]`, unless it is escaped, follows a wildcard or starts a word. */
const BRACKETED_WORD = /(?<![\\*?[]|\*\.)\[{1,2}(?:\.{3})?([\p{L}\d_][\p{L}\d_=-]*)\]{1,2}(?![\p{L}\d])/gu
const RANGES = /^(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d|[_-])+$/

function isCharacterSet(word: string): boolean {
  const [first = '', second] = word
  const bothCases = word.length === 2 && first !== second && first.toLowerCase() === second?.toLowerCase()
  const digits = /^\d[\d-]+$/.test(word) && !/(\d).*\1/.test(word)
  return RANGES.test(word) || bothCases || digits
}

/** Makes every bracket match itself. */
export function escapeBrackets(pattern: string): string {
  return pattern.replace(/\\.|[[\]]/gs, (found) => (found.length === 1 ? `\\${found}` : found))
}

/** Makes the brackets that could be part of a name match themselves, and leaves ranges as they are. */
export function escapeRouteNames(pattern: string): string {
  if (!pattern.includes('[')) return pattern
  return pattern.replace(BRACKETED_WORD, (whole: string, word: string, at: number) => {
    const isExtension = pattern[at - 1] === '.' && at + whole.length === pattern.length
    return isExtension || isCharacterSet(word) ? whole : escapeBrackets(whole)
  })
}
