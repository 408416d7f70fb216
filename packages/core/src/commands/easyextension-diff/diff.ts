import { basename, resolve } from 'node:path'
import { fail, notice, type Report } from '../../base/diagnostics/diagnostic.ts'
import { memoryEntry } from '../../base/entry.ts'
import { displayPath, realPath } from '../../base/paths.ts'
import type { Artifact } from '../../engine/pack/artifact.ts'
import { checkExtension } from '../../formats/easyextension/check.ts'
import type { Extension } from '../../formats/easyextension/model.ts'
import {
  EXTENSIONS,
  extensionName,
  manifestName,
  versionInName,
  withoutVersion,
} from '../../formats/easyextension/names.ts'
import { writeManifest } from '../../formats/easyextension/plan/write.ts'
import { readProject } from '../../io/project.ts'
import { withProblems } from '../easyextension-install/game/open.ts'
import { readRecord } from '../easyextension-install/game/record.ts'
import { gameFolder, openGame } from '../easyextension-install/game/tree.ts'
import { packFile } from '../pack/pack-file.ts'
import { listGame } from './compare.ts'
import { findDifferences, type Side } from './differences.ts'
import type { DiffOptions, DiffResult } from './options.ts'
import { deriveSteps } from './steps.ts'
import { validatePackage } from './validate.ts'

async function identify(
  options: DiffOptions,
  report: Report,
): Promise<Pick<Extension, 'title' | 'version' | 'author' | 'description' | 'place'>> {
  const { file: place, description } = options
  const name = extensionName(basename(place))
  const version = options.extversion ?? versionInName(name) ?? '1.0'
  const author = options.author ?? (await readProject(process.cwd())).author
  if (author === undefined) {
    report(
      notice('easyextension/no-author', place, 'The author is given as "Unknown".', 'Pass --author NAME.'),
    )
  }
  return {
    title: options.title ?? withoutVersion(name, version),
    version,
    author: author ?? 'Unknown',
    description,
    place,
  }
}

export function diffEasyExtension(
  baseDir: string,
  moddedDir: string,
  options: DiffOptions,
): Promise<DiffResult> {
  const { file, exclude = [], multiLine = false, signal, onProgress } = options
  return withProblems(file, async (problems) => {
    const { report } = problems
    if (!Object.keys(EXTENSIONS).some((extension) => file.toLowerCase().endsWith(extension))) {
      fail(
        'config/unknown-container',
        file,
        'An easyExtension cannot have this extension.',
        'End it with .zip, .tar.gz or .tar.bz2.',
      )
    }
    const dirs = [gameFolder(resolve(baseDir)), gameFolder(resolve(moddedDir))] as const
    const output = realPath(resolve(file))
    const open = (dir: string, other: string): Side => ({
      game: openGame(dir),
      // One game may lie inside the other, as a copy kept for comparison.
      listing: listGame(dir, exclude, [output, other], report),
    })
    const [base, modded] = [open(dirs[0], dirs[1]), open(dirs[1], dirs[0])]

    const differences = await findDifferences(base, modded, problems, options)
    problems.throwIfErrors()
    if (differences.wanted.length === 0) {
      const remedy = 'Give the unchanged game first, and the modded one second.'
      fail(
        'easyextension/no-changes',
        displayPath(dirs[1]),
        `Nothing in it is new or changed since "${baseDir}".`,
        remedy,
      )
    }

    const installed = await readRecord(base.game)
    const extension: Extension = {
      ...(await identify(options, report)),
      ...(await deriveSteps(differences, { game: base.game, installed }, dirs[1], multiLine, report)),
    }
    checkExtension(extension, { file, report })
    const manifest = { path: manifestName(basename(file)), text: writeManifest(extension) }
    problems.throwIfErrors()
    const changes = await validatePackage(manifest, extension.entries, dirs[0], differences)

    // The entries are ready, and must go in just as they were validated.
    const entries = [...extension.entries, memoryEntry(manifest.path, manifest.text)]
    const format = { name: 'easyextension', defaultFile: '', plan: () => ({ entries, model: extension }) }
    const packed = await packFile(file, { format, files: [] }, { cache: false, signal, onProgress })
    packed.diagnostics.forEach(report)
    return {
      artifact: packed.artifacts[0] as Artifact,
      changes,
      deleted: differences.deleted,
      diagnostics: problems.all,
    }
  })
}
