import { join } from 'node:path'
import { expect, test } from 'vitest'
import { copyExample } from '#support/copy-example'
import { project } from '#support/pack'
import { ROOT, run, succeed } from '#support/run'
import { zipTree } from '#support/zip'

test('Ant builds the example, and passes its version to Waybill', async () => {
  const cwd = copyExample('ant')
  expect(await succeed('ant', ['-Dversion=3.3.0'], { cwd })).toMatch(/upload.zip {2}indefero.*OK/)
  expect(await zipTree(join(cwd, 'release/knot-guide-3.3.0.zip'))).toEqual({
    'index.html': /Knot guide 3\.3\.0/,
  })
})

test('the macros keep spaces in paths and values, and a failure fails the build', async () => {
  const root = project({
    'my site/a.txt': 'a',
    'my config.json': JSON.stringify({
      targets: { greet: { tasks: [{ task: 'echo', message: 'Hello, {who}' }] } },
    }),
    'build.xml': `<project default="all">
      <import file="${join(ROOT, 'ant/waybill.xml')}"/>
      <target name="all">
        <waybill-pack dir="my site" destfile="my out/site.zip"/>
        <waybill command="inspect"><arg file="my out/site.zip"/></waybill>
        <waybill-run targets="greet" config="my config.json"><arg value="-Dwho=all of you"/></waybill-run>
        <waybill-verify file="none.zip"/>
        <echo message="went on"/>
      </target>
    </project>`,
  })
  const { status, stdout } = await run('ant', ['-f', join(root, 'build.xml')])
  expect(await zipTree(join(root, 'my out/site.zip'))).toEqual({ 'a.txt': 'a' })
  expect({ status, stdout }).toMatchObject({
    status: 1,
    stdout: /a\.txt.*Hello, all of you.*error: .*none\.zip/s,
  })
  expect(stdout).not.toContain('went on')
})
