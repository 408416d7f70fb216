import { expect, test } from 'vitest'
import { findPrevious, outcomeOf } from '#core/commands/easyextension-install/versions'
import { installEasyExtension as install, uninstallEasyExtension as uninstall } from '#core/index'
import { codes, failure } from '#support/diagnostics'
import { edit, packMod, readGame } from '#support/easyextension'
import { readTree, tempTree } from '#support/tree'

/** `name@extversion@title`. */
function mod(text) {
  const [name, extversion = '1.0', title = 'Pikemen'] = text.split('@')
  return { name, extversion, title, author: 'Example Team', digest: text }
}

function meet(installed, arriving) {
  const found = []
  const report = ({ code }) => found.push(code.replace('easyextension/', ''))
  const previous = findPrevious(mod(arriving), [mod(installed)], '', report)
  return [outcomeOf(mod(arriving), previous, true, report), ...found].join(' ')
}

test.each([
  ['P-v1', 'P-v2'],
  ['P-v1@1.0@P v1', 'P-v2@1.0@P v2'],
  ['P_V9', 'p v10'],
  ['PikemenV1', 'PikemenV2'],
  ['P.v1', 'P.v1.1'],
  ['P (v1)', 'P (version 2)'],
  ['P-r9', 'P-rev12'],
  ['P1.0', 'P1.1'],
  ['P.1.0', 'P-1.1'],
  ['P', 'P-v2@2.0'],
  ['P-1@1.0', 'P-2@2.0'],
  ['maps-1-2@2', 'maps-1-3@3'],
  ['P_1_0@1.0', 'P_1_1@1.1'],
  ['P-2010-05-03', 'P-2010-11-01'],
  ['P-20100503', 'P-20101101'],
  ['P-1.0-snow', 'P-1.1-snow'],
  ['P-for-3.13-v1', 'P-for-3.13-v2'],
  ['P-2.0-beta@2.0', 'P-2.0@2.0'],
  ['P-2.0-beta@2.0', 'P@2.0'],
  ['P-2.0-alpha.3', 'P-2.0beta'],
  ['P-2.0-beta2', 'P-2.0-beta.10'],
  ['P-2.0_RC1', 'P-2.0-final'],
  ['P-2.0-SNAPSHOT', 'P-2.0'],
  ['P-2.0-beta@1.9', 'P-2.0@2.0'],
  ['P-1.0', 'P-2.0-beta@2.0'],
  ['P-beta', 'P'],
  ['P-1.0a', 'P-1.0b'],
])('%s is older than %s', (older, newer) => {
  expect([meet(older, newer), meet(newer, older)]).toEqual(['upgraded', 'downgraded'])
})

test.each([
  ['maps-1', 'maps-2', 'installed similar-mod'],
  ['P2', 'P3', 'installed similar-mod'],
  ['P', 'P-new', 'installed similar-mod'],
  ['Rocket-V1@1.0@Buzz', 'Rocket-V2@1.0@Boom', 'installed similar-mod'],
  ['P-1.0', 'P-1.0b', 'reinstalled unclear-version'],
  ['P-2.0@2.0', 'P-2.0-beta@2.0.1', 'upgraded unclear-version'],
  ['maps-1@1.0@Desert', 'maps-2@1.0@Snow', 'installed'],
  ['Tower2-1.0@1.0@Two', 'Tower3-1.0@1.0@Three', 'installed'],
  ['tiles-1.0-snow@1.0@Snow', 'tiles-1.0-sand@1.0@Sand', 'installed'],
  ['P-1.0', 'P-1.0.0', 'reinstalled'],
])('after %s, %s is %s', (installed, arriving, expected) => {
  expect(meet(installed, arriving)).toBe(expected)
})

const pikemen = (file, options = {}) =>
  packMod(file, {}, { title: 'Pikemen', ...edit('a', ['after', 'a', file]), ...options })

test('v2 takes the place of v1, and uninstalls by the name without a version', async () => {
  const game = tempTree({ a: 'a\n' })
  await install(await pikemen('Pikemen-v1.zip'), { game })
  expect(await install(await pikemen('Pikemen-v2.zip'), { game })).toMatchObject({
    outcome: 'upgraded',
    previousName: 'Pikemen-v1',
    diagnostics: [],
  })
  expect(readGame(game)).toEqual({ a: 'a\nPikemen-v2.zip\n' })
  await uninstall('Pikemen', { game })
  expect(readTree(game)).toEqual({ a: 'a\n' })
})

test('a beta does not take the place of the final version', async () => {
  const game = tempTree({ a: 'a\n' })
  await install(await pikemen('M-2.0.zip', { extversion: '2.0' }), { game })
  const beta = await pikemen('M-2.0-beta.zip', { extversion: '2.0' })
  expect(codes(await failure(install(beta, { game })))).toEqual(['easyextension/older'])
  expect(readGame(game)).toEqual({ a: 'a\nM-2.0.zip\n' })
})
