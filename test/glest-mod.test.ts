import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, waybill } from '#support/run'
import { readTree, tempTree } from '#support/tree'

const EXAMPLE = join(ROOT, 'examples/glest-mod')

test("the Glest example does what its README's commands say", async () => {
  const cwd = tempTree({ 'node_modules/waybill': { link: ROOT } })
  for (const name of ['game', 'mod', 'package.json', 'waybill.config.ts']) {
    cpSync(join(EXAMPLE, name), join(cwd, name), { recursive: true })
  }
  let printed = ''
  for (const line of readFileSync(join(EXAMPLE, 'README.md'), 'utf8').match(/^(npx waybill|cp -a) .*/gm)) {
    const [program, , ...args] = line.split(' ')
    if (program === 'cp') {
      cpSync(join(cwd, args[0]), join(cwd, args[1]), { recursive: true })
      continue
    }
    const { status, stdout, stderr } = await waybill(args, { cwd })
    expect({ line, status, stderr }).toEqual({ line, status: 0, stderr: '' })
    printed += stdout
  }

  expect(printed).toContain('+\t\t\t<produced-unit name="beekeeper"/>\n')
  expect(printed).toContain('Beekeepers 1.0.0 installed: 1 file copied, 1 edited\n')
  expect(printed).toContain('Beekeepers-1.0.0  1.0.0  Beekeepers by Example Team, 2 files\n')
  expect(printed).toContain('Beekeepers 1.0.0 uninstalled: 1 file restored, 1 removed\n')
  expect(printed).toMatch(
    /Bees 1\.0 by Example Team\nneeds .*barn\.xml\ncopies .*beekeeper\nedits .*barn\.xml/,
  )
  expect(readTree(join(cwd, 'game'))).toEqual(readTree(join(EXAMPLE, 'game')))
})
