import { type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import type { Entry } from '../../base/entry.ts'
import type { PackageKind } from './package-kinds.ts'

/** Where one of these names is instead: inside a folder, or in another letter case. */
function findMisplaced(names: string[], paths: string[]): { name: string; found: string } | undefined {
  const candidates = names.flatMap((name) =>
    paths.flatMap((path) => {
      const at = `/${path}/`.toLowerCase().indexOf(`/${name}/`.toLowerCase())
      return at < 0 ? [] : { name, found: path.slice(0, at + name.length) }
    }),
  )
  return candidates.sort((a, b) => a.found.length - b.found.length)[0]
}

/** Warns if the files that the package's consumer looks for are not where it looks. */
export function checkLayout(
  kind: PackageKind,
  entries: readonly Entry[],
  place: string,
  report: Report,
): void {
  const paths = entries.map(({ path }) => path)
  const has = (name: string): boolean => paths.some((path) => path === name || path.startsWith(`${name}/`))
  const warn = (message: string, remedy: string): void =>
    report(warning('package/wrong-layout', place, message, remedy))

  for (const names of [...(kind.required ?? []), ...(kind.optional ?? []).map((name) => [name])]) {
    if (names.some(has)) continue
    const misplaced = findMisplaced(names, paths)
    if (misplaced) {
      const { name, found } = misplaced
      const folder = found.slice(0, -name.length - 1)
      const remedy =
        found.length > name.length ? `Pack what is inside "${folder}", with no \`prefix\`.` : 'Rename it.'
      warn(`${kind.consumer} looks for "${name}" at the top of the package, but it is at "${found}".`, remedy)
    } else if (kind.required?.includes(names)) {
      warn(
        `${kind.consumer} rejects a package without "${names[0]}".`,
        'Add it, or check `dir` and `exclude`.',
      )
    }
  }
}
