import type { Config } from '../config.ts'

/** Whether the user has set a property: in the config, or in `added`, which has those from -D and from files. */
export function isPropertySet(config: Config, added: Record<string, string>, key: string): boolean {
  const isOption =
    (key === 'name' || key === 'version' || key === 'previousVersion') && config[key] !== undefined
  return isOption || Object.hasOwn(config.properties ?? {}, key) || Object.hasOwn(added, key)
}
