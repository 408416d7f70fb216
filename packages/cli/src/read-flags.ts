import type { InspectOptions } from '@waybill/core'
import type { Flag, Invocation } from './command.ts'
import { LIMIT_FLAGS, limitsFrom } from './limit-flags.ts'

/** The flags of the commands that read a package in its format. */
export const READ_FLAGS: Record<string, Flag> = {
  // Only when asked: a config is code, and looking at a package must not run any.
  config: { short: 'c', value: 'FILE', help: 'A config whose custom formats to recognise' },
  ...LIMIT_FLAGS,
}

export async function readOptions({ value, signal, output }: Invocation): Promise<InspectOptions> {
  const limits = limitsFrom({ value })
  const config = value('config')
  const formats =
    config === undefined ? [] : await (await import('@waybill/core/pack')).formatsInConfig(config)
  return { limits, formats, signal, onProgress: output.progress }
}
