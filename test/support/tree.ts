import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'

/**
 * A tree is an object of paths. A value is text, bytes, `{ link }` or `{ content, mode }`.
 * A path that ends in a slash is an empty folder.
 */
export function writeTree(dir, tree) {
  for (const [path, value] of Object.entries(tree)) {
    const file = join(dir, path)
    fs.mkdirSync(path.endsWith('/') ? file : dirname(file), { recursive: true })
    if (path.endsWith('/')) continue
    if (typeof value.link === 'string') fs.symlinkSync(value.link, file)
    else fs.writeFileSync(file, value.content ?? value)
    if (value.mode) fs.chmodSync(file, value.mode)
  }
  return dir
}

/** A folder that holds the tree, and goes when the test ends. */
export function tempTree(tree = {}) {
  const dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'waybill-test-')))
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true }))
  return writeTree(dir, tree)
}

/** A file as a tree holds it. Bytes that are not UTF-8 become `base64:…`, which compares quickly. */
export function treeValue(bytes, executable = false) {
  const text = bytes.toString()
  const content = Buffer.from(text).equals(bytes) ? text : `base64:${bytes.toString('base64')}`
  return executable ? { content, mode: 0o755 } : content
}

/** The reverse of `writeTree`. */
export function readTree(dir, prefix = '') {
  const tree = {}
  for (const name of fs.readdirSync(dir).sort()) {
    const file = join(dir, name)
    const stats = fs.lstatSync(file)
    if (stats.isSymbolicLink()) tree[prefix + name] = { link: fs.readlinkSync(file) }
    else if (stats.isFile()) tree[prefix + name] = treeValue(fs.readFileSync(file), stats.mode & 0o100)
    else if (fs.readdirSync(file).length === 0) tree[`${prefix}${name}/`] = ''
    else Object.assign(tree, readTree(file, `${prefix}${name}/`))
  }
  return tree
}
