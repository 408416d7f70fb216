import { join } from 'node:path'
import { withPackage } from '#core/archive/containers/open'
import { DEFAULT_LIMITS } from '#core/base/limits'
import { pack } from '#core/commands/pack/pack'
import { verify } from '#core/commands/read/api'
import { readXip } from '#core/formats/xip/read'
import { readContents, streamContents } from '#core/io/files/contents'
import { writeOutput } from '#core/io/files/output-file'
import { tempTree } from './tree.ts'

export const POOL = { anchor: 'pool.atlas', name: 'Atlas', parent: 'gui.informations', directory: '/atlas' }

/** The three forms, as a package's `file`. */
export const FORMS = ['out.xml', 'out/', 'out.xip']

/** For tests of something else, whose XML leaves out names to stay short. */
export const namesAside = (diagnostics) => diagnostics.filter(({ code }) => code !== 'xip/no-name')

/** The errors and warnings of `verify`, whether or not it fails. */
export async function findings(path, options) {
  const result = await verify(path, options).catch((thrown) => {
    if (!thrown.diagnostics) throw thrown
    return thrown
  })
  return result.diagnostics.filter(({ severity }) => severity !== 'notice')
}

export const summary = (found) => found.map(({ severity, code }) => `${severity} ${code.replace('xip/', '')}`)

export async function packXip(root, file, options = { pool: POOL }) {
  const result = await pack({ root, config: { packages: [{ format: 'xip', file, ...options }] } })
  return { ...result, path: join(root, 'release', file) }
}

async function plainNode({ name, attributes, children, payload }) {
  return {
    name,
    attributes,
    children: await Promise.all(children.map((child) => (child.name ? plainNode(child) : child))),
    ...(payload && { base64: (await readContents(payload.contents)).toString('base64') }),
  }
}

/** Where an element lies and what it names as its parent are two spellings of one thing. */
async function plainElement(element) {
  const key = element.name === 'permissions' ? 'pool' : 'parent'
  const { [key]: named, ...attributes } = element.attributes
  return {
    ...(await plainNode({ ...element, attributes })),
    parent: element.pool ?? named,
    notes: element.notes,
  }
}

/** All that a package says, as plain data that is the same in every form, and the order of its anchors. */
export async function modelOf(path) {
  const report = (diagnostic) => {
    throw new Error(`${diagnostic.place}: ${diagnostic.message}`)
  }
  const context = { limits: DEFAULT_LIMITS, report, stream: streamContents }
  const file = join(tempTree(), 'spool')
  return withPackage(path, context, async (opened) => {
    const xip = await writeOutput(file, (output) => readXip(opened, { ...context, spool: { file, output } }))
    const keyOf = ({ name, attributes, parent }) => attributes.anchor ?? `${name} ${parent ?? ''}`.trim()
    const elements = await Promise.all(xip.elements.map(plainElement))
    const loose = xip.loose.map(async ({ path, contents }) => [
      path,
      (await readContents(contents)).toString('base64'),
    ])
    return {
      model: {
        elements: Object.fromEntries(elements.map((element) => [keyOf(element), element])),
        envelope: await plainNode(xip.envelope),
        loose: Object.fromEntries(await Promise.all(loose)),
      },
      order: elements.map(keyOf),
    }
  })
}
