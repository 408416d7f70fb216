const UNITS = ['B', 'kB', 'MB', 'GB', 'TB']

/** A size in decimal units, as Vite prints them: `912 B`, `48.3 kB`, `1.2 MB`. */
export function formatSize(bytes: number): string {
  let value = bytes
  let unit = 0
  for (; value >= 999.95 && unit < UNITS.length - 1; unit++) value /= 1000
  return `${unit === 0 ? value : value.toFixed(1)} ${UNITS[unit]}`
}

/** Groups digits by hand, since `Intl` takes longer to start than a small pack takes to run. */
export function formatNumber(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',')
}

/** `1 file`, `1,766 files`. */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(amount)} ${amount === 1 ? noun : plural}`
}

/** `a, b and 3 more`. */
export function listSome(items: readonly string[], most: number): string {
  const more = items.length > most ? ` and ${formatNumber(items.length - most)} more` : ''
  return items.slice(0, most).join(', ') + more
}

/** `4096`, `4,096` or `4_096`. */
export function parseCount(text: string): number | undefined {
  return /^\d+([,_]\d{3})*$/.test(text) ? Number(text.replace(/\D/g, '')) : undefined
}

/** `4096`, `500MB` or `1.5GiB`, in bytes. */
export function parseSize(text: string): number | undefined {
  const [, amount, prefix, binary] = /^(\d+(?:\.\d+)?) ?([kmgt])(i?)b?$/i.exec(text) ?? []
  if (!prefix) return parseCount(text.replace(/ ?b$/i, ''))
  return Math.round(Number(amount) * (binary ? 1024 : 1000) ** ('kmgt'.indexOf(prefix.toLowerCase()) + 1))
}
