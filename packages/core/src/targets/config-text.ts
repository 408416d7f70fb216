/** A config as text, with the source of its functions, for comparing and searching. */
export function configText(config: object): string {
  // Only a path from the top counts as a cycle: one file set may well be used twice.
  const above: unknown[] = []
  return JSON.stringify(config, function (this: unknown, _, value: unknown) {
    if (typeof value === 'function' || typeof value === 'bigint' || value instanceof RegExp)
      return String(value)
    if (typeof value !== 'object' || value === null) return value
    above.length = above.indexOf(this) + 1
    if (above.includes(value)) return '[cycle]'
    above.push(value)
    return value
  })
}

/** Whether some options hold a function, at any depth. */
export function hasFunction(value: unknown, seen: Set<unknown> = new Set()): boolean {
  if (typeof value === 'function') return true
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || seen.has(value))
    return false
  seen.add(value)
  return Object.values(value).some((inner) => hasFunction(inner, seen))
}
