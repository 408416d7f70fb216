import { isRecord, toList } from '../../base/schema.ts'

type Options = Record<string, unknown>

const isNegated = (glob: unknown): boolean => typeof glob === 'string' && glob.startsWith('!')

function mergeValue(key: string, under: unknown, over: unknown): unknown {
  if (under === undefined) return over
  // What one config leaves out or demands, another never undoes in passing.
  if (key === 'exclude' || key === 'mustContain') return [...toList(under), ...toList(over)]
  if (key === 'include')
    return toList(over).length > 0 ? [...toList(over), ...toList(under).filter(isNegated)] : over
  const byName = (key === 'properties' || key === 'targets') && isRecord(under) && isRecord(over)
  return byName ? { ...under, ...over } : over
}

/** Lays one config over another, before either is validated: a config over the one it extends, or flags over both. */
export function mergeConfigs(under: Options, over: Options): Options {
  const given = Object.entries(over).filter(([, value]) => value !== undefined)
  return {
    ...under,
    ...Object.fromEntries(given.map(([key, value]) => [key, mergeValue(key, under[key], value)])),
  }
}
