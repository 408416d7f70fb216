import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { pathInside } from '#core/base/paths'
import { linkFollower } from '#core/io/files/links'
import { tempTree } from '#support/tree'

const link = (path, target) => ({ kind: 'link', path, target })

function realEnd(dir, path) {
  try {
    return pathInside(dir, realpathSync.native(join(dir, path))) === undefined ? 'outside' : 'found'
  } catch ({ code }) {
    return code === 'ELOOP' ? 'loop' : undefined
  }
}

test('a link ends where the file system says', () => {
  const paths = ['a', 'b', 'd/a', 'd/d/b']
  const target = fc.array(fc.constantFrom('a', 'b', 'd', '.', '..'), { minLength: 1, maxLength: 3 })
  fc.assert(
    fc.property(fc.array(target, { minLength: 4, maxLength: 4 }), (targets) => {
      const links = paths.map((path, index) => link(path, targets[index].join('/')))
      const tree = links.map(({ path, target }) => [`up/up/top/${path}`, { link: target }])
      const dir = join(tempTree(Object.fromEntries(tree)), 'up/up/top')
      const follow = linkFollower(links)
      // The file system gives up at a folder that is missing, so it has no answer for those.
      for (const path of paths.filter((one) => realEnd(dir, one)))
        expect(follow(path)).toBe(realEnd(dir, path))
    }),
    { numRuns: 200 },
  )
})

test('a chain of any length is followed to its end', () => {
  const chain = (length, last) =>
    Array.from({ length }, (_, n) => link(`l${n}`, n + 1 < length ? `l${n + 1}` : last))
  expect(linkFollower(chain(40, '.'))('l0')).toBe('found')
  expect(linkFollower(chain(40, 'x/y/..'))('l0')).toBe('missing')
  expect(linkFollower(chain(41, '.'))('l0')).toBe('loop')
  expect(linkFollower(chain(30_000, '..'))('l0')).toBe('outside')
})
