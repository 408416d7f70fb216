import { generateKeyPairSync } from 'node:crypto'
import { expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { codes } from '#support/diagnostics'
import { project } from '#support/pack'

const { privateKey, publicKey } = generateKeyPairSync('ed25519', {
  privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  publicKeyEncoding: { type: 'spki', format: 'pem' },
})

async function packWith(name, content) {
  const { artifacts, diagnostics } = await pack({
    root: project({ 'dist/a.js': '', [`dist/${name}`]: content }),
  })
  return [artifacts[0].files, codes(diagnostics)]
}

test.each([
  ['deploy_key', privateKey],
  ['.deploy', privateKey.replaceAll('PRIVATE', 'OPENSSH PRIVATE')],
  ['server.pem.txt', publicKey + privateKey],
  ['privkey.txt', Buffer.from(`\ufeff${privateKey.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['Key.bak', `\ufeff\n${privateKey}`],
  ['putty', `PuTTY-User-Key-File-3: ssh-ed25519\nEncryption: none\n${'A'.repeat(100)}`],
])('a private key called %s is left out', async (name, content) => {
  expect(await packWith(name, content)).toEqual([1, ['files/secret']])
})

test.each([
  ['public_key', publicKey],
  ['keys.js', `const example = \`\n${privateKey}\``],
  ['README', `A key looks like this:\n${privateKey}`],
])('%s, which is no private key, is packed', async (name, content) => {
  expect(await packWith(name, content)).toEqual([2, []])
})
