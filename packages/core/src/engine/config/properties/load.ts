import { resolve } from 'node:path'
import type { Report } from '../../../base/diagnostics/diagnostic.ts'
import { toList } from '../../../base/schema.ts'
import { createExpand, type Values } from '../../../base/template.ts'
import type { Config } from '../config.ts'
import { resolveClock } from '../time.ts'
import { isPropertySet } from './is-set.ts'
import { readPropertyFile } from './property-file.ts'
import { timeStamp } from './time-stamp.ts'

type Properties = Record<string, string>

/**
 * Adds what a config's `tstamp` and `propertyFiles` set to the properties from -D. As in Ant, what is set stays.
 * `valuesWith` gives the config's values under some such properties.
 */
export function loadProperties(
  config: Config,
  defined: Properties,
  context: { root: string; place: string; report: Report; valuesWith(added: Properties): Values },
): Properties {
  const { root, place, report } = context
  const { tstamp, propertyFiles } = config
  let added = defined
  const isSet = (key: string): boolean => isPropertySet(config, added, key)

  if (tstamp) {
    const stamps = timeStamp(
      tstamp === true ? {} : tstamp,
      resolveClock(config.time, root, report).time,
      `${place}tstamp`,
    )
    added = { ...added, ...Object.fromEntries(Object.entries(stamps).filter(([key]) => !isSet(key))) }
  }
  for (const given of toList(propertyFiles)) {
    const { file, ...options } = typeof given === 'object' ? given : { file: given }
    const values = context.valuesWith(added)
    const name = createExpand(values, report)(file, `${place}propertyFiles`)
    // A name that cannot be filled in has been reported.
    if (name !== '')
      added = { ...added, ...readPropertyFile(resolve(root, name), options, { values, isSet }, report) }
  }
  return added
}
