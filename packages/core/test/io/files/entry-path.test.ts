import { expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { verify } from '#core/commands/read/api'
import { entryPathError } from '#core/io/files/entry-path'
import { codes } from '#support/diagnostics'
import { project } from '#support/pack'

test.each(['a:b', 'C:name/file'])('%s is a name, except on Windows', (path) => {
  expect(entryPathError(path, 'linux')).toBeUndefined()
  expect(entryPathError(path, 'win32')).toBe('is absolute')
})

test.each(['C:', 'C:/a', 'C:\\a', 'C:..', 'C:../a', 'C:./a', 'a:b/../../c', '/a'])(
  '%s is refused everywhere',
  (path) => {
    expect(entryPathError(path, 'linux')).toBeDefined()
    expect(entryPathError(path, 'win32')).toBeDefined()
  },
)

test.each(['a.zip', 'a.tgz', 'a/'])('pack and verify warn of "a:b" at the top of %s', async (file) => {
  const { artifacts, diagnostics } = await pack({ root: project({ 'dist/a:b': 'x' }), config: { file } })
  expect(codes(diagnostics)).toEqual(['files/windows-name'])
  expect(codes((await verify(artifacts[0].path)).diagnostics)).toEqual(['files/windows-name'])
})
