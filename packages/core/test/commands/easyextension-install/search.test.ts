import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bytesOf, parseText } from '#core/commands/easyextension-install/text/lines'
import { applySearches } from '#core/commands/easyextension-install/text/search'
import { ENCODERS } from '#support/encodings'

function search(content, add, target, bullet) {
  const diagnostics = []
  const searches = [{ add, target, bullet, place: 'here' }]
  const file = applySearches(parseText(Buffer.from(content)), searches, 'f', (one) => diagnostics.push(one))
  return { bytes: bytesOf(file), diagnostics }
}

test.each([
  ['before, ignoring indentation', 'a\n\t b \nc\n', ['before', 'b', ' x'], 'a\n x\n\t b \nc\n'],
  ['after, with the ending of the target', 'a\nb\r\nc\n', ['after', 'b', 'x\ny'], 'a\nb\r\nx\r\ny\r\nc\n'],
  ['a bullet with CRLF in a file with LF', 'a\n', ['after', 'a', 'x\r\ny'], 'a\nx\ny\n'],
  ['old Mac endings', 'a\rb\r', ['before', 'b', 'x'], 'a\rx\rb\r'],
  ['replace, of every match', 'b\na\n b\r\n', ['replace', 'b', 'x'], 'x\na\nx\r\n'],
  ['a bullet that holds its target', 'b\nb\n', ['replace', 'b', 'b\nb'], 'b\nb\nb\nb\n'],
  ['several lines', 'a\nb\na\n c\r\nd\n', ['replace', '\n  a\n  c\n', 'x'], 'a\nb\nx\r\nd\n'],
  ['after several lines', 'a\nb\nc\n', ['after', 'a\nb', 'x'], 'a\nb\nx\nc\n'],
  ['overlapping matches', 'a\na\na\n', ['replace', 'a\na', 'x'], 'x\na\n'],
  ['an empty replacement', 'a\nb\nc\n', ['replace', 'b', ''], 'a\nc\n'],
  ['an empty insertion', 'a\nb\n', ['before', 'b', ''], 'a\n\nb\n'],
  ['after a last line with no newline', 'a\r\nb', ['after', 'b', 'x'], 'a\r\nb\r\nx'],
  ['before a last line with no newline', 'a\r\nb', ['before', 'b', 'x'], 'a\r\nx\r\nb'],
  ['before the first line, behind a mark', '\uFEFFa\n', ['before', 'a', 'x'], '\uFEFFx\na\n'],
  ['characters that patterns would read', 'a.*\nab\n', ['replace', 'a.*', '$&$1'], '$&$1\nab\n'],
])('%s', (_, content, operation, expected) => {
  const { bytes, diagnostics } = search(content, ...operation)
  expect(bytes.toString()).toBe(expected)
  expect(diagnostics).toEqual([])
})

test('before and after use the first of several matches, and warn', () => {
  const { bytes, diagnostics } = search('a\nb\nb\n', 'after', 'b', 'x')
  expect(bytes.toString()).toBe('a\nb\nx\nb\n')
  expect(diagnostics).toMatchObject([{ code: 'easyextension/ambiguous', message: /2 times.*line 2/ }])
})

test('part of a line is no match, and that line is pointed out', () => {
  expect(search('a\n<hp value="1"/>\n', 'after', '<hp', 'x').diagnostics).toMatchObject([
    { code: 'easyextension/no-match', remedy: /line 2: <hp value="1"\/>/ },
  ])
})

test.each(Object.entries(ENCODERS))('a file in %s stays in it', (_, encode) => {
  expect(search(encode('a\r\n“é”\n'), 'after', '“é”', '€ü').bytes).toEqual(encode('a\r\n“é”\n€ü\n'))
})

test('an XML declaration decides the encoding of a file that is so far ASCII', () => {
  const declaration = '<?xml version="1.0" encoding="windows-1251"?>\n<a>\n'
  expect(search(declaration, 'after', '<a>', 'Я').bytes).toEqual(
    Buffer.from(`${declaration}\xdf\n`, 'latin1'),
  )
  expect(search(declaration, 'after', '<a>', 'é').diagnostics).toMatchObject([
    { code: 'easyextension/encoding', message: /windows-1251.*"é"/ },
  ])
})

test.each(['\0old', 'G\0\x80\x81\x90\x91', 'BM\0\0'])('%j is not text', (content) => {
  expect(parseText(Buffer.from(content, 'latin1'))).toBeUndefined()
})

test('whatever is taken for text gives its bytes back, in any declared encoding', () => {
  const start = fc.constantFrom('', '\xef\xbb\xbf', '\xff\xfe', '\xfe\xff', '<?xml encoding="Shift_JIS"?>')
  const byte = fc.oneof(fc.constantFrom(10, 13), fc.integer({ min: 1, max: 255 }))
  fc.assert(
    fc.property(start, fc.array(byte), (head, rest) => {
      const bytes = Buffer.concat([Buffer.from(head, 'latin1'), Buffer.from(rest)])
      expect(bytesOf(parseText(bytes))).toEqual(bytes)
    }),
    { numRuns: 300 },
  )
})
