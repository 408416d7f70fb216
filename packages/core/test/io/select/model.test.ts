import fc from 'fast-check'
import { expect, test } from 'vitest'
import { walk } from '#core/io/files/walk'
import { collect } from '#core/io/select/collect'
import { escapeGlob } from '#core/io/select/glob'
import { matchPaths } from '#core/io/select/match'
import { selectInPlace } from '#core/io/select/select'
import { tempTree } from '#support/tree'

/* The model knows no glob syntax: a pattern is a list of parts, each a name, `**`, or `*` and an ending. */

const NAMES = [
  'a',
  'A',
  '.b',
  'c d',
  '[id]',
  'i',
  '(g)',
  '{x,y}',
  '!n',
  '#h',
  '*',
  'q?',
  'l\nb',
  '\u00e9',
  'o\u0308',
  '😀',
  '+(a)',
  'x.js',
  'CVS',
  '.git',
]
const same = (a, b) => a.normalize() === b.normalize()

function partsMatch([part, ...parts], names) {
  if (part === undefined) return names.length === 0
  if (part === '**') {
    if (parts.length === 0) return names.length > 0
    return names.some((_, skipped) => partsMatch(parts, names.slice(skipped)))
  }
  const [name, ...rest] = names
  if (name === undefined) return false
  return ('name' in part ? same(part.name, name) : name.endsWith(part.ending)) && partsMatch(parts, rest)
}

const isName = (part) => part !== '**' && 'name' in part
const matchesAbove = (parts, names) => names.some((_, at) => partsMatch(parts, names.slice(0, at + 1)))
const selects = (parts, names) => (parts.every(isName) ? matchesAbove : partsMatch)(parts, names)

function model(paths, include, exclude) {
  return paths.filter((path) => {
    const names = path.split('/')
    const junk = names.slice(0, names.lastIndexOf('.git') + 1)
    const namesJunk = (parts) =>
      junk.every((name, at) => parts[at] && isName(parts[at]) && same(parts[at].name, name))
    const wanted = (include.length > 0 ? include : [['**']]).filter(namesJunk)
    return (
      wanted.some((parts) => selects(parts, names)) && !exclude.some((parts) => matchesAbove(parts, names))
    )
  })
}

function spell({ parts, anchor, form }) {
  const text = parts.map((part) =>
    part === '**' ? part : isName(part) ? escapeGlob(part.name) : `*${part.ending}`,
  )
  return (anchor + text.join('/')).normalize(form)
}

const tree = fc
  .uniqueArray(
    fc.array(fc.constantFrom(...NAMES), { minLength: 1, maxLength: 3 }).map((names) => names.join('/')),
    { minLength: 8, maxLength: 25 },
  )
  .map((paths) => paths.filter((path) => !paths.some((other) => other.startsWith(`${path}/`))).sort())

/** Most patterns are made from a path in the tree, so that they match something. */
function patternsFor(paths) {
  const blur = (name) =>
    fc.oneof(
      { weight: 5, arbitrary: fc.constant({ name }) },
      { weight: 3, arbitrary: fc.constantFrom('**', { ending: '' }, { ending: '.js' }) },
      { weight: 1, arbitrary: fc.constantFrom(...NAMES).map((other) => ({ name: other })) },
    )
  const parts = fc
    .tuple(fc.constantFrom(...paths), fc.integer({ min: 1, max: 3 }))
    .chain(([path, depth]) => fc.tuple(...path.split('/').slice(0, depth).map(blur)))
  const pattern = fc.record({
    parts,
    anchor: fc.constantFrom('', '/', './'),
    form: fc.constantFrom('NFC', 'NFD'),
  })
  return fc.tuple(fc.array(pattern, { maxLength: 3 }), fc.array(pattern, { maxLength: 2 }))
}

test('packages, streams, tasks, rules and modes all select what a plain model does', () => {
  let partial = 0
  for (const [seed, paths] of fc.sample(tree, { numRuns: 12, seed: 1 }).entries()) {
    const dir = tempTree(Object.fromEntries(paths.map((path) => [path, ''])))
    const options = { report() {}, allowEmpty: true }
    const entries = walk(dir, options)
    const clean = paths.filter((path) => !path.split('/').includes('.git'))
    const files = (found) => found.flatMap(({ kind, path }) => (kind === 'file' ? path : [])).sort()

    const agrees = ([wanted, unwanted]) => {
      const parts = (patterns) => patterns.map((pattern) => pattern.parts)
      const expected = model(paths, parts(wanted), parts(unwanted))
      const [include, exclude] = [wanted.map(spell), unwanted.map(spell)]
      const set = { place: '', prefix: '', include, exclude }
      const negated = [...include, ...exclude.map((glob) => `!${glob}`)]
      expect(files(collect({ dir }, set, options))).toEqual(expected)
      expect(files(collect({ entries }, { ...set, include: negated, exclude: [] }, options))).toEqual(
        expected,
      )
      expect(files(selectInPlace(dir, set, { ...options, destructive: true }).entries)).toEqual(expected)
      if (negated.length > 0)
        expect(matchPaths(negated, clean)).toEqual(expected.filter((one) => clean.includes(one)))

      const modes = { ...set, include: [], exclude: [], mode: include.map((glob) => [glob, 0o755]) }
      const executable = collect({ entries }, modes, options).filter(({ mode }) => mode === 0o755)
      expect(files(executable)).toEqual(include.length > 0 ? model(clean, parts(wanted), []) : [])
      if (expected.length > 0 && expected.length < clean.length) partial++
    }
    fc.assert(fc.property(patternsFor(paths), agrees), { numRuns: 30, seed })
  }
  expect(partial).toBeGreaterThan(150)
})
