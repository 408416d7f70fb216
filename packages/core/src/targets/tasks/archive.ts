import { basename, dirname } from 'node:path'
import type { ContainerName } from '../../archive/containers/container.ts'
import { CONTAINER_EXTENSIONS, splitName } from '../../archive/containers/names.ts'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { pathInside, realPath } from '../../base/paths.ts'
import { template } from '../../base/schema.ts'
import { packageKeys } from '../../engine/config/config-schema.ts'
import { resolvePackage } from '../../engine/config/resolve-package.ts'
import type { ArchiveTask } from '../../engine/config/target.ts'
import { resolveClock } from '../../engine/config/time.ts'
import { cacheDir } from '../../io/files/user-dirs.ts'
import { expandGlobs } from '../../io/select/file-set.ts'
import { compileGlobs } from '../../io/select/glob.ts'
import { describeSets, isOnDisk, type TaskSet, taskSets } from '../file-sets.ts'
import { listSelected } from '../find-files.ts'
import { protectFromOutput } from '../overwriting.ts'
import { identity, pathOption, relativePath } from '../paths.ts'
import { readsOf } from '../reads.ts'
import type { TaskKind } from '../task-kind.ts'

/** A zip may have any extension, such as .jar or .epub, except that of another container. */
function containerFor(task: ArchiveTask['task'], file: string, place: string): ContainerName {
  const named = splitName(file)?.container
  if (task === 'zip' && (named ?? 'zip') === 'zip') return 'zip'
  if (task === 'tar' && named?.startsWith('tar')) return named
  const extensions =
    task === 'zip' ? '.zip' : `one of ${CONTAINER_EXTENSIONS.filter((one) => one.startsWith('.t')).join(' ')}`
  return fail(
    'config/unknown-container',
    place,
    `"${file}" is not a name for a ${task} archive.`,
    `End it with ${extensions}.`,
  )
}

/** As in a package, a set that only passes by `outDir` takes nothing from it. */
function withoutOutDir(set: TaskSet, outDir: string): TaskSet {
  const way = isOnDisk(set) ? pathInside(set.origin.dir, outDir) : undefined
  if (!way || compileGlobs(set.include).startingWith(way)) return set
  return { ...set, filter: (path) => !`${path}/`.startsWith(`${way}/`) && (set.filter?.(path) ?? true) }
}

const { files: filesSchema, level, folders, first, store, maxSize, mustContain } = packageKeys

export const archiveTask: TaskKind<ArchiveTask> = {
  keys: { file: template, files: filesSchema, level, folders, first, store, maxSize, mustContain },
  prepare({ task, file: given, files = {}, ...options }, scope) {
    const { config, place } = scope
    const path = pathOption(given, 'file', 'write', scope)
    const file = basename(path)
    const sets = taskSets(files, 'files', 'read', scope).map((set) => withoutOutDir(set, config.outDir))
    // An extension that comes from a function or a property may not be known before the task's turn.
    if (typeof given === 'string' && !given.endsWith('}')) containerFor(task, file, `${place}.file`)
    for (const key of ['first', 'store', 'mustContain'] as const)
      expandGlobs(options[key], `${place}.${key}`, scope.expand)

    return {
      summary: `${task} ${describeSets(sets, scope)} to ${relativePath(path, scope)}`,
      usage: { reads: readsOf(sets), writes: [path] },
      creates: { files: [path], from: place },
      inputs() {
        const own = [identity(path), realPath(cacheDir())]
        const facts = resolveClock(config.given.time, config.root).time
        return { files: listSelected(sets, (one) => own.includes(one)), facts }
      },
      async run({ problems, signal, onProgress, addArtifacts, addOutputs }) {
        protectFromOutput(path, `${place}.file`, scope)
        const container = containerFor(task, file, `${place}.file`) === 'zip' ? 'zip' : undefined
        const context = { ...scope, formats: config.formats }
        const pkg = await resolvePackage(
          { ...options, file: () => file, container },
          place,
          context,
          problems,
        )
        if (!pkg) return undefined
        const destination = { outDir: dirname(path), shared: true, checksums: false }
        const { packResolved } = await import('../../engine/pack/pack.ts')
        const packages = [{ ...pkg, sets }]
        addArtifacts(
          await packResolved({ ...config, packages }, { destination, signal, onProgress }, problems),
        )
        addOutputs?.([path])
        return { artifacts: [path] }
      },
    }
  },
}
