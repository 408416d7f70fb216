import { resolve } from 'node:path'
import type { ConfigRequest } from '@waybill/core/pack'
import { type Flag, type Invocation, UsageError } from './command.ts'

/** The flags of the commands that read the config. */
export const CONFIG_FLAGS: Record<string, Flag> = {
  config: { short: 'c', value: 'FILE', help: 'The config to use (default: waybill.config.*)' },
  extends: { value: 'FILE', help: "A shared config to start from, with this project's name and paths" },
  define: { short: 'D', value: 'KEY=VALUE', multiple: true, help: 'Set a property, or the name or version' },
}

function property(given: string): [string, string] {
  const [, key, value = 'true'] = /^([A-Za-z_][\w.-]*)(?:=(.*))?$/s.exec(given) ?? []
  if (key !== undefined) return [key, value]
  throw new UsageError(
    `"${given}" does not set a property.`,
    'Write -D key=value. A key starts with a letter, and holds letters, digits, "_", "." and "-".',
  )
}

export function configOptions({ value, values }: Pick<Invocation, 'value' | 'values'>): ConfigRequest {
  const shared = value('extends')
  return {
    configFile: value('config'),
    flags: { extends: shared && resolve(shared) },
    properties: Object.fromEntries(values('define').map(property)),
  }
}
