import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { manifest } from '#support/easyextension'
import { BIN, run, succeed } from '#support/run'
import { tempTree, writeTree } from '#support/tree'

// Debian's paths. The data is only ever copied: `apt-get install megaglest megaglest-data`.
const DATA = process.env.MEGAGLEST_DATA ?? '/usr/share/games/megaglest'
const ENGINE = process.env.MEGAGLEST ?? '/usr/games/megaglest'

const UNITS = 'techs/megapack/factions/tech/units'
const BARRACKS = `${UNITS}/barracks/barracks.xml`
/** In Debian's data, this is a link to another faction's file. */
const SHARED = 'techs/megapack/factions/norsemen/units/mead_bar/glow_particles.xml'

const PRODUCE = `\t\t<command>
\t\t\t<type value="produce"/>
\t\t\t<name value="produce_pikeman"/>
\t\t\t<image path="../pikeman/images/swordman.bmp"/>
\t\t\t<unit-requirements/>
\t\t\t<upgrade-requirements/>
\t\t\t<produce-skill value="produce_skill"/>
\t\t\t<produced-unit name="pikeman"/>
\t\t</command>`

/** The engine exits with 0 whatever it finds, so this returns what it printed. */
async function validate(game) {
  const args = [`--data-path=${game}/`, '--headless-server-mode=lan,exit', '--validate-techtrees=megapack']
  const { stdout, stderr } = await run(ENGINE, args, { env: { HOME: tempTree() } })
  return stdout + stderr
}

const noErrorsIn = (game) => `Validation found NO ERRORS for techPath [${game}/techs/] techName [megapack]`

/** Each path with its kind, mode and link target, and then whatever differs from the real data. */
async function snapshot(dir) {
  const listing = await succeed('find', ['.', '-printf', '%p %y %m %l\\n'], { cwd: dir })
  const { stdout } = await run('diff', ['-rq', '--no-dereference', DATA, dir])
  return { paths: listing.split('\n').sort(), differences: stdout }
}

async function prepare() {
  expect(existsSync(DATA) && existsSync(ENGINE), 'Install megaglest and megaglest-data').toBe(true)
  const cwd = tempTree()
  const game = join(cwd, 'game')
  await succeed('cp', ['-a', DATA, game])
  return { cwd, game, waybill: (...args) => succeed(process.execPath, [BIN, ...args], { cwd }) }
}

/** The pikeman is a swordman under another name. */
async function addPikeman(flags, units) {
  await succeed('cp', [flags, join(DATA, UNITS, 'swordman'), join(units, 'pikeman')])
  renameSync(join(units, 'pikeman/swordman.xml'), join(units, 'pikeman/pikeman.xml'))
}

test('a packed unit passes the engine, and uninstalling leaves the data identical', async () => {
  const { cwd, game, waybill } = await prepare()
  const pikemen = {
    format: 'easyextension',
    file: 'Pikemen.tar.bz2',
    extversion: '1.0',
    author: 'Example Team',
    files: 'mod',
    require: [{ file: 'techs/megapack/megapack.xml', need: true }],
    copy: [{ from: 'pikeman', to: UNITS }],
    edits: [{ file: BARRACKS, search: [{ add: 'before', target: '</commands>', bullet: PRODUCE }] }],
  }
  writeTree(cwd, { 'mod/': '', 'waybill.config.json': JSON.stringify({ packages: [pikemen] }) })
  await addPikeman('-rL', join(cwd, 'mod'))
  await waybill('pack')
  await waybill('verify', 'release/Pikemen.tar.bz2', '--strict')
  await waybill('easyextension', 'install', 'release/Pikemen.tar.bz2', '--game', game)
  expect(await validate(game)).toContain(noErrorsIn(game))

  // Without the unit, the command that was put in is an error. So the engine did read both.
  renameSync(join(game, UNITS, 'pikeman'), join(cwd, 'aside'))
  const broken = await validate(game)
  expect(broken).not.toContain(noErrorsIn(game))
  expect(broken).toContain('pikeman')
  renameSync(join(cwd, 'aside'), join(game, UNITS, 'pikeman'))

  await waybill('easyextension', 'uninstall', 'Pikemen', '--game', game)
  expect(await snapshot(game)).toEqual(await snapshot(DATA))
})

test('a diff of a modded game installs to that game, passes the engine, and uninstalls', async () => {
  const { cwd, game, waybill } = await prepare()
  const modded = join(cwd, 'modded')
  await succeed('cp', ['-a', DATA, modded])
  await addPikeman('-a', join(modded, UNITS))
  function change(path, from, to) {
    const text = readFileSync(join(modded, path), 'latin1')
    rmSync(join(modded, path))
    writeFileSync(join(modded, path), text.replace(from, to), 'latin1')
  }
  change(BARRACKS, '\t</commands>', `${PRODUCE}\n\t</commands>`)
  change(SHARED, /<emission-rate value="[\d.]+"/, '<emission-rate value="7"')

  const args = ['easyextension', 'diff', game, modded, '-o', 'Pikemen.zip', '--json']
  const { changes } = JSON.parse(await waybill(...args))
  expect(changes.filter(({ action }) => action !== 'copy')).toEqual([
    { action: 'edit', path: SHARED },
    { action: 'edit', path: BARRACKS },
  ])
  await waybill('easyextension', 'install', 'Pikemen.zip', '--game', game)
  await succeed('diff', ['-rq', '--exclude=.waybill-extensions', game, modded])
  expect(await validate(game)).toContain(noErrorsIn(game))

  await waybill('easyextension', 'uninstall', 'Pikemen', '--game', game)
  expect(await snapshot(game)).toEqual(await snapshot(DATA))
})

test('three mods that change one unit stack, pass the engine, and uninstall in another order', async () => {
  const { cwd, game, waybill } = await prepare()
  const SWORDMAN = `${UNITS}/swordman/swordman.xml`
  const original = readFileSync(join(DATA, SWORDMAN), 'latin1')
  const [move] = original.match(/\t\t<skill>\s*<type value="move"\s*\/>.*?<\/skill>\r?\n/s)
  const [speed] = move.match(/<speed value="\d+"\s*\/>/)
  const FAST = '<speed value="321"/>'

  /** A mod made by `diff` from the swordman's XML alone, before and after a change. */
  async function diffMod(file, text, ...flags) {
    const [base, modded] = [original, text].map((one) => tempTree({ [SWORDMAN]: Buffer.from(one, 'latin1') }))
    const args = ['easyextension', 'diff', base, modded, '-o', file, '--json', ...flags]
    expect(JSON.parse(await waybill(...args)).changes).toEqual([{ action: 'edit', path: SWORDMAN }])
  }
  // The first copies the skill, speed and all. The second changes the speed of the original.
  const march = move.replace('move_skill', 'march_skill')
  const command = `\t\t<command>\n\t\t\t<type value="move"/>\n\t\t\t<name value="march"/>
\t\t\t<image path="images/swordman.bmp"/>\n\t\t\t<unit-requirements/>\n\t\t\t<upgrade-requirements/>
\t\t\t<move-skill value="march_skill"/>\n\t\t</command>\n`
  await diffMod(
    'March-v1.zip',
    original.replace(move, march + move).replace('\t</commands>', `${command}$&`),
    '--multi-line',
  )
  await diffMod('Faster-1.0.zip', original.replace(move, move.replace(speed, FAST)), '--multi-line')

  // The third is written as on Windows.
  const windows = UNITS.replace('techs', 'Techs').replaceAll('/', '\\')
  const search = (target, bullet) =>
    `<search add='before'><target><![CDATA[${target}]]></target><bullet><![CDATA[${bullet}]]></bullet></search>`
  const body = `<copy to='${windows}'>Pikeman</copy>
<file name='${windows}\\Barracks\\Barracks.xml'>${search('</commands>', PRODUCE)}</file>
<file name='${windows}\\Swordman\\Swordman.XML'>${search('</unit>', '<!-- Drills with pikemen. -->')}</file>`
  writeTree(cwd, { 'mod/Pikemen.xml': manifest(body) })
  await addPikeman('-rL', join(cwd, 'mod'))
  await succeed('tar', ['-czf', '../Pikemen.tar.gz', 'Pikemen.xml', 'pikeman'], { cwd: join(cwd, 'mod') })

  for (const file of ['March-v1.zip', 'Faster-1.0.zip', 'Pikemen.tar.gz']) {
    await waybill('easyextension', 'install', file, '--game', game)
  }
  const stacked = readFileSync(join(game, SWORDMAN), 'latin1')
  expect(stacked).toContain(march + move.replace(speed, FAST))
  expect(stacked).toContain('Drills with pikemen')
  expect(existsSync(join(game, 'Techs'))).toBe(false)
  expect(await validate(game)).toContain(noErrorsIn(game))

  await waybill('easyextension', 'uninstall', 'March', '--game', game)
  expect(await validate(game)).toContain(noErrorsIn(game))
  for (const name of ['Pikemen', 'Faster']) await waybill('easyextension', 'uninstall', name, '--game', game)
  expect(await snapshot(game)).toEqual(await snapshot(DATA))
})
