import { isPropertySet } from '../../engine/config/properties/is-set.ts'
import { propertyFileKeys, timeStampKeys } from '../../engine/config/properties/options.ts'
import { timeStamp } from '../../engine/config/properties/time-stamp.ts'
import type { PropertyTask, TimeStampTask } from '../../engine/config/target.ts'
import { resolveClock } from '../../engine/config/time.ts'
import { pathOption, relativePath } from '../paths.ts'
import type { TaskKind, Usage } from '../task-kind.ts'

/** Each task must see the same properties with `--parallel` as without. */
const SETS_PROPERTIES: Usage = { waitsForAll: true, blocksAll: true }

export const propertyTask: TaskKind<PropertyTask> = {
  keys: propertyFileKeys,
  prepare(options, scope) {
    const { given, overrides, values } = scope.config
    const path = pathOption(options.file, 'file', 'read', scope)
    const isSet = (key: string): boolean => isPropertySet(given, overrides, key)
    return {
      summary: `property ${relativePath(path, scope)}`,
      usage: SETS_PROPERTIES,
      properties: {
        async read(report) {
          const { readPropertyFile } = await import('../../engine/config/properties/property-file.ts')
          return readPropertyFile(path, options, { values, isSet }, report)
        },
      },
    }
  },
}

export const tstampTask: TaskKind<TimeStampTask> = {
  keys: timeStampKeys,
  prepare(options, { config, place }) {
    const { given, overrides, root } = config
    const names = Object.keys(timeStamp(options, 0, place))
    return {
      summary: `tstamp ${names.join(', ')}`,
      usage: SETS_PROPERTIES,
      properties: {
        names,
        async read(report) {
          const stamps = timeStamp(options, resolveClock(given.time, root, report).time, place)
          return Object.fromEntries(
            Object.entries(stamps).filter(([key]) => !isPropertySet(given, overrides, key)),
          )
        },
      },
    }
  },
}
