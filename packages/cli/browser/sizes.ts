const format = new Intl.NumberFormat('en', { minimumFractionDigits: 1, maximumFractionDigits: 1 })

/** In decimal units, as the command prints them. */
export function showSize(bytes: number, signed = false): string {
  const power = [1e3, 1e6, 1e9, 1e12].filter((unit) => Math.abs(bytes) >= unit * 0.99995).length
  const amount = power === 0 ? String(bytes) : format.format(bytes / 1000 ** power)
  return `${signed && bytes > 0 ? '+' : ''}${amount} ${['B', 'kB', 'MB', 'GB', 'TB'][power]}`
}
