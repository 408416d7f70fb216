import { type Limits, parseCount, parseSize } from '@waybill/core/base'
import { type Flag, type Invocation, UsageError } from './command.ts'

export const ARCHIVE_LIMIT_FLAGS: Record<string, Flag> = {
  'max-entries': { value: 'N', help: 'Refuse a package with more entries (default: 1000000)' },
  'max-size': { value: 'SIZE', help: 'Refuse a package that unpacks to more (default: 16GiB)' },
}

export const LIMIT_FLAGS: Record<string, Flag> = {
  ...ARCHIVE_LIMIT_FLAGS,
  'max-depth': { value: 'N', help: 'Refuse XML that is nested deeper (default: 256)' },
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
