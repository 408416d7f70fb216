import type { Limits } from '@waybill/core/base'
import { type Flag, type Invocation, UsageError } from './command.ts'

export const ARCHIVE_LIMIT_FLAGS: Record<string, Flag> = {
  'max-entries': { value: 'N', help: 'Refuse a package with more entries (default: 1000000)' },
  'max-size': { value: 'SIZE', help: 'Refuse a package that unpacks to more (default: 16GiB)' },
}

export const LIMIT_FLAGS: Record<string, Flag> = {
  ...ARCHIVE_LIMIT_FLAGS,
  'max-depth': { value: 'N', help: 'Refuse XML that is nested deeper (default: 256)' },
}

function parseCount(text: string): number | undefined {
  return /^\d+([,_]\d{3})*$/.test(text) ? Number(text.replace(/\D/g, '')) : undefined
}

/** `4096`, `500MB` or `1.5GiB`. */
function parseSize(text: string): number | undefined {
  const [, amount, prefix, binary] = /^(\d+(?:\.\d+)?) ?([kmgt])(i?)b?$/i.exec(text) ?? []
  if (!prefix) return parseCount(text.replace(/ ?b$/i, ''))
  return Math.round(Number(amount) * (binary ? 1024 : 1000) ** ('kmgt'.indexOf(prefix.toLowerCase()) + 1))
}

export function limitsFrom({ value }: Pick<Invocation, 'value'>): Partial<Limits> {
  function limit(flag: string, parse: typeof parseCount, expected: string): number | undefined {
    const text = value(flag)
    const amount = text === undefined ? undefined : parse(text)
    if (text !== undefined && amount === undefined) {
      throw new UsageError(`--${flag} needs ${expected}, not "${text}".`)
    }
    return amount
  }
  return {
    maxEntries: limit('max-entries', parseCount, 'a whole number'),
    maxSize: limit('max-size', parseSize, 'a size such as 500MB or 2GiB'),
    maxDepth: limit('max-depth', parseCount, 'a whole number'),
  }
}
