import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { run, succeed } from './run.ts'
import { installed, shared } from './tarball.ts'

/**
 * The path of Node's official binary, from a third party's copy on npm. Unlike conda-forge's builds for Linux
 * and macOS, it has the zlib that comes with Node, which a test of the same bytes needs.
 */
export async function nodeFromNpm(version, { windows = false } = {}) {
  const system = windows ? 'win-x64' : `${process.platform}-${process.arch}`
  const name = system === 'darwin-arm64' ? `node-bin-${system}` : `node-${system}`
  // npm refuses a package for another system unless it is forced.
  const flags = ['--prefer-online', ...(windows ? ['--force'] : [])]
  const folder = await installed(`${name}-${version}`, [`${name}@${version}`], flags)
  return join(folder, 'node_modules', name, windows ? 'bin/node.exe' : 'bin/node')
}

const hasMicromamba = () =>
  run('micromamba', ['--version']).then(
    () => true,
    () => false,
  )

/** The path of a Node of this major version: conda-forge's where micromamba is installed, or else npm's. */
export const otherNode = (major, { windows = false } = {}) =>
  shared(`node-${major}${windows ? '-windows' : ''}`, async (folder) => {
    if (!(await hasMicromamba())) return nodeFromNpm(major, { windows })
    const prefix = join(folder, 'conda')
    const from = [
      '--override-channels',
      '--channel',
      'conda-forge',
      ...(windows ? ['--platform', 'win-64'] : []),
    ]
    await succeed('micromamba', ['create', '--yes', '--prefix', prefix, ...from, `nodejs=${major}`])
    if (windows) return join(prefix, 'node.exe')
    // In a folder of its own, so that the npm beside it does not come onto a PATH too.
    mkdirSync(join(folder, 'bin'))
    symlinkSync(join(prefix, 'bin/node'), join(folder, 'bin/node'))
    return join(folder, 'bin/node')
  })
