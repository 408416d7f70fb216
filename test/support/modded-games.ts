import fc from 'fast-check'
import { ENCODERS } from './encodings.ts'

const repeated = fc.constantFrom(
  '',
  '<command>',
  '\t</command>',
  '  </command> ',
  '<a b="&amp;"/>',
  ']]>',
  'é',
)
const rare = fc.nat(60).map((number) => `\t<unit n="${number}"/>`)
const text = fc.oneof(repeated, { arbitrary: rare, weight: 2 })
/** Most lines end as their file's do. */
const ending = fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, fc.constantFrom('\n', '\r\n', '\r'))
const line = fc.record({ text, ending })

const splice = fc.record({
  at: fc.nat(),
  remove: fc.constantFrom(0, 0, 1, 2),
  add: fc.array(line, { maxLength: 4 }),
})

const textFile = fc
  .record({
    lines: fc.array(line, { maxLength: 20, size: 'max' }),
    splices: fc.array(splice, { maxLength: 3 }),
    usual: fc.constantFrom('\n', '\r\n'),
    terminated: fc.boolean(),
    encode: fc.constantFrom(...Object.values(ENCODERS)),
  })
  .map(({ lines, splices, usual, terminated, encode }) => {
    const render = (all) => {
      const whole = all.map(({ text, ending = usual }) => text + ending).join('')
      return encode(terminated ? whole : whole.replace(/(\r\n|\r|\n)$/, ''))
    }
    let changed = lines
    for (const { at, remove, add } of splices)
      changed = changed.toSpliced(at % (changed.length + 1), remove, ...add)
    return [render(lines), render(changed)]
  })

const bytes = fc.uint8Array().map((data) => Buffer.from(data))

/** What a file is in the base and in the modded game. `undefined` is absent. */
const file = fc.oneof(
  { arbitrary: textFile, weight: 5 },
  fc.tuple(bytes, bytes),
  fc.tuple(fc.constant(undefined), bytes),
  bytes.map((content) => [undefined, { content, mode: 0o755 }]),
)

const folder = fc.constantFrom('', 'techs/', 'techs/units/', 'größe & co/', ' spaced /')

/** Two trees for `writeTree`: a game, and that game with files added and changed. */
export const gamePairs = fc
  .array(fc.tuple(folder, file, fc.constantFrom('none', 'none', 'link', 'unlinked', 'folder')), {
    minLength: 1,
    maxLength: 6,
  })
  .map((files) => {
    const [base, modded] = [{ 'glest.ini': '' }, { 'glest.ini': '' }]
    for (const [index, [prefix, [before, after], extra]] of files.entries()) {
      const [path, beside] = [`${prefix}${index}.xml`, `${prefix}${index}-other`]
      if (before) base[path] = before
      modded[path] = after
      if (extra === 'folder') modded[`${beside}/`] = ''
      if (!before || !extra.includes('link')) continue
      base[beside] = { link: `${index}.xml` }
      modded[beside] = extra === 'link' ? base[beside] : after
      // Half of the time, only the copy that was a link changes.
      if (extra === 'unlinked' && index % 2 === 0) modded[path] = before
    }
    return { base, modded }
  })
