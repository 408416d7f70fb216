import type { Config, PackageConfig } from '@waybill/core'
import type { ProjectFacts } from './detect-project.ts'
import { TOOLS } from './tools.ts'

interface Answers extends ProjectFacts {
  /** The user named another folder than the one that was found. */
  dirGiven: boolean
}

interface Basis extends Answers {
  /** The start of each file's name. */
  stem: string
  /** Says where the build's output is, unless that is where Waybill looks anyway. */
  built: { files?: string }
}

interface Recipe {
  hint: string
  make(basis: Basis): PackageConfig
}

/** The packages that `waybill init` offers. */
export const RECIPES: Record<string, Recipe> = {
  zip: {
    hint: "the build's output as a zip",
    make: ({ stem, built }) => ({ id: 'zip', format: 'archive', file: `${stem}.zip`, ...built }),
  },
  tar: {
    hint: "the build's output as a .tar.gz",
    make: ({ stem, built }) => ({ id: 'tar', format: 'archive', file: `${stem}.tar.gz`, ...built }),
  },
  source: {
    hint: 'the source as a .tar.gz',
    make: ({ stem, dir, inRepository }) => ({
      id: 'source',
      format: 'archive',
      file: `${stem}-src.tar.gz`,
      files: {
        dir: '.',
        exclude: ['**/node_modules', dir],
        ...(inRepository && { gitignore: true }),
        prefix: stem,
      },
    }),
  },
  indefero: {
    hint: 'an upload for InDefero, which holds the archives above',
    make: ({ stem }) => ({
      format: 'indefero',
      file: `${stem}-upload.zip`,
      rules: [{ match: '*', summary: stem.replace('-', ' '), labels: ['Type:Archive'] }],
    }),
  },
  easyextension: {
    hint: 'a mod for Glest',
    make: ({ project, built }) => ({
      format: 'easyextension',
      file: '{name}.tar.bz2',
      ...built,
      title: '{name}',
      ...(!project.version && { extversion: '1.0' }),
      ...(!project.author && { author: 'The authors of {name}' }),
      ...(!project.description && { description: '{name}, a mod for Glest' }),
    }),
  },
  xip: {
    hint: 'an import for Sitepark IES',
    make: ({ built }) => ({
      format: 'xip',
      file: '{name}.xip',
      ...built,
      pool: { anchor: 'pool.{name}', name: '{name}', parent: 'gui.informations', directory: '/{name}' },
    }),
  },
  evolution: {
    hint: 'the git history, for ionForge Evolution',
    make: () => ({ format: 'evolution', file: 'history/export.xml', repo: '.' }),
  },
}

const ARCHIVES = ['zip', 'tar', 'source']

function packagesFor(kinds: string[], found: Answers): PackageConfig[] {
  const stem = found.project.version ? '{name}-{version}' : '{name}'
  // In a framework, the plugin and `waybill pack` find the folder better than a name that is fixed here.
  const isFound = found.dir === 'dist' || (TOOLS[found.tool]?.dir !== undefined && !found.dirGiven)
  const basis = { ...found, stem, built: isFound ? {} : { files: found.dir } }
  // An upload needs something to hold.
  const needsZip = kinds.includes('indefero') && !kinds.some((kind) => ARCHIVES.includes(kind))
  const chosen = Object.entries(RECIPES).filter(
    ([kind]) => kinds.includes(kind) || (needsZip && kind === 'zip'),
  )
  const files = chosen.filter(([kind]) => ARCHIVES.includes(kind)).map(([kind]) => ({ package: kind }))
  return chosen.map(([kind, { make }]) => ({ ...make(basis), ...(kind === 'indefero' && { files }) }))
}

/** The `pack` task has no framework to ask, so it is told the folder. */
function packFrom({ tool, dir, dirGiven }: Answers): { dir?: string } {
  return TOOLS[tool]?.dir && !dirGiven && dir !== 'dist' ? { dir } : {}
}

export function firstConfig(kinds: string[], found: Answers): Config {
  const { builder } = found
  return {
    packages: packagesFor(kinds, found),
    defaultTarget: 'release',
    targets: {
      ...(builder && {
        build: {
          description: 'Run the build',
          tasks: [{ task: 'exec', command: builder, args: ['run', 'build'] }],
        },
      }),
      release: {
        description: 'Make the packages and check them',
        ...(builder && { depends: ['build'] }),
        tasks: [{ task: 'pack', ...packFrom(found) }, { task: 'verify' }],
      },
    },
  }
}
