import { existsSync, readdirSync } from 'node:fs'
import { join, sep } from 'node:path'
import { type Diagnostic, error, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import type { Entry } from '../../base/entry.ts'
import { ancestorsOf, displayPath, parentOf } from '../../base/paths.ts'
import { linkFollower } from '../files/links.ts'
import { deployedCopyOf } from '../files/source-link.ts'
import type { FollowedLink } from '../files/walk.ts'
import type { Criteria } from './select.ts'
import type { Source } from './source.ts'

/** Reports links that would not work once unpacked. `found` and `renamed` are the same entries, before and after `rename`. */
export function checkLinks(
  found: Entry[],
  renamed: Entry[],
  source: Source,
  { place, followLinks }: Criteria,
  report: Report,
): void {
  if (!found.some((entry) => entry.kind === 'link')) return
  const follow = linkFollower(renamed)
  for (const [index, link] of renamed.entries()) {
    if (link.kind !== 'link') continue
    const end = follow(link.path)
    if (end === 'found') continue
    const subject = `The link "${link.path}" points to "${link.target}"`
    const targetExists = 'dir' in source && existsSync(join(source.dir, found[index]?.path ?? ''))
    if (end === 'outside' || targetExists) {
      const remedy = followLinks
        ? 'What it points to is missing, renamed or left out. Exclude the link, or pack its target too.'
        : "Set `followLinks: 'outside'` to pack what it points to, or exclude it."
      report(error('files/link-outside', place, `${subject}, which is not in the file set.`, remedy))
    } else {
      report(
        warning('files/link-broken', place, `${subject}, which leads nowhere.`, 'Fix it, or exclude it.'),
      )
    }
  }
}

/** A package in pnpm's store: the folder that holds it and its dependencies, and its name. */
const PNPM_PACKAGE = /^(.*\/\.pnpm\/[^/]+\/node_modules)\/((?:@[^/]+\/)?[^/]+)$/

function packagesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .sort()
    .flatMap((name) =>
      name[0] === '@' ? packagesIn(join(folder, name)).map((one) => `${name}/${one}`) : name,
    )
}

/** Where pnpm's link back to a deployed package's source was followed, all that it does not publish is packed. */
function sourcePacked(
  followed: Map<string, FollowedLink>,
  entries: Entry[],
  place: string,
): Diagnostic | undefined {
  for (const [path, { link, real }] of followed) {
    if (!deployedCopyOf(link, real) || !entries.some((one) => one.path.startsWith(`${path}/`))) continue
    const message = `"${path}" is pnpm's link back to "${displayPath(real)}", so that whole source folder is packed.`
    const remedy = "Exclude the link, or pack the deployed folder with `followLinks: 'outside'`."
    return warning('files/pnpm-links', place, message, remedy)
  }
  return undefined
}

/**
 * pnpm puts a package's dependencies beside its real folder, where Node finds them through the link.
 * A copy in the link's place is cut off from them. `followed` has each link that was replaced.
 */
export function checkPnpmLinks(
  followed: Map<string, FollowedLink>,
  entries: Entry[],
  { place, followLinks }: Criteria,
  report: Report,
): void {
  const leak = sourcePacked(followed, entries, place)
  if (leak) {
    report(leak)
    return
  }
  let packed: Set<string> | undefined
  for (const [path, { real }] of followed) {
    const [, store, name] = PNPM_PACKAGE.exec(real.split(sep).join('/')) ?? []
    if (store === undefined) continue
    packed ??= new Set(
      [...new Set(entries.map((one) => (one.kind === 'link' ? one.path : parentOf(one.path))))].flatMap(
        (one) => [one, ...ancestorsOf(one)],
      ),
    )
    if (!packed.has(path)) continue
    // A file set may start in node_modules itself.
    const searched = [path, ...ancestorsOf(path)].map((folder) => `${folder}/node_modules/`)
    searched.push(path.includes('node_modules/') ? 'node_modules/' : '')
    const lost = packagesIn(store).find(
      (other) => other !== name && !searched.some((folder) => packed?.has(folder + other)),
    )
    if (lost === undefined) continue
    const message = `"${path}" is one of pnpm's links. Packed as a copy, it cannot find its dependency "${lost}".`
    const remedy =
      followLinks === true
        ? "Set `followLinks: 'outside'`, and pack a folder that holds node_modules/.pnpm, as `pnpm deploy` makes."
        : 'Pack a folder that holds all of node_modules/.pnpm, as `pnpm deploy` makes.'
    report(warning('files/pnpm-links', place, message, remedy))
    return
  }
}
