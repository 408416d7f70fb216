import { CONTAINER_EXTENSIONS, splitName } from '../../archive/containers/names.ts'
import { releaseName } from '../../base/template.ts'
import type { Format } from '../format.ts'
import { checkHistory } from './check.ts'
import { describeHistory } from './describe.ts'
import type { History } from './model.ts'
import { type EvolutionOptions, evolutionKeys } from './options.ts'
import { findExports, readHistory } from './read.ts'

const archives = CONTAINER_EXTENSIONS.map((extension) => [extension, splitName(extension)?.container])

export const evolution: Format<EvolutionOptions, History> = {
  name: 'evolution',
  options: evolutionKeys,
  defaultFile: (values) => `${releaseName(values)}-evolution.zip`,
  endings: { '.xml': 'file', ...Object.fromEntries(archives) },
  defaultFiles: ({ repo }) => (repo === undefined ? 'build' : 'none'),
  // Loaded late, since `verify` asks every format whether a package is its own.
  plan: async (context) => (await import('./plan.ts')).planExport(context),
  detect: async (opened, context) => (await findExports(opened, context)).length > 0,
  read: readHistory,
  check: checkHistory,
  describe: describeHistory,
}
