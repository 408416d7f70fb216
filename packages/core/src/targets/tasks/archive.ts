import { basename, dirname } from 'node:path'
import * as v from 'valibot'
import type { ContainerName } from '../../archive/containers/container.ts'
import { splitName } from '../../archive/containers/names.ts'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { pathInside } from '../../base/paths.ts'
import { oneOrMany, template, wholeNumber } from '../../base/schema.ts'
import type { ArchiveTask } from '../../engine/config/target.ts'
import { archive } from '../../formats/archive/format.ts'
import { fileSetSchema } from '../../io/select/file-set.ts'
import { escapeGlob } from '../../io/select/glob.ts'
import { describeSets, isOnDisk, type TaskSet, taskSets } from '../file-sets.ts'
import { pathOption, shown } from '../paths.ts'
import type { TaskKind } from '../task-kind.ts'

/** A zip may go by any name, as a .jar or .epub does, but that of another container. */
function containerFor(task: ArchiveTask['task'], file: string, place: string): ContainerName {
  const named = splitName(file)?.container
  if (task === 'zip' && (named ?? 'zip') === 'zip') return 'zip'
  if (task === 'tar' && named?.startsWith('tar')) return named
  const endings = task === 'zip' ? '.zip' : '.tar, .tar.gz, .tgz, .tar.bz2 or .tbz2'
  return fail(
    'config/unknown-container',
    place,
    `"${file}" is no name for a ${task} archive.`,
    `End it with ${endings}.`,
  )
}

/** As in a package, a set that only passes by `outDir` takes nothing from it. */
function withoutOutDir(set: TaskSet, outDir: string): TaskSet {
  const way = isOnDisk(set) ? pathInside(set.origin.dir, outDir) : undefined
  if (!way || set.include.some((glob) => `${glob}/`.startsWith(`${way}/`))) return set
  return { ...set, exclude: [...set.exclude, escapeGlob(way)] }
}

export const archiveTask: TaskKind<ArchiveTask> = {
  keys: { file: template, files: v.optional(oneOrMany(fileSetSchema)), level: v.optional(wholeNumber(0, 9)) },
  prepare({ task, file: given, files = {}, level }, setting) {
    const { config, place } = setting
    const path = pathOption(given, 'file', setting)
    const file = basename(path)
    const sets = taskSets(files, 'files', setting)
    // What a function calls the file is not known before its turn.
    if (typeof given === 'string') containerFor(task, file, `${place}.file`)
    return {
      summary: `${task} ${describeSets(sets, setting)} to ${shown(path, setting)}`,
      async run({ problems, signal, onProgress, made }) {
        const pkg = {
          key: place,
          place,
          format: archive,
          options: {},
          file,
          container: containerFor(task, file, `${place}.file`),
          level,
          sets: sets.map((set) => withoutOutDir(set, config.outDir)),
        }
        const destination = { outDir: dirname(path), shared: true, checksums: false }
        const { packResolved } = await import('../../engine/pack/pack.ts')
        made(
          await packResolved({ ...config, packages: [pkg] }, { destination, signal, onProgress }, problems),
        )
      },
    }
  },
}
