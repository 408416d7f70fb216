import { closeSync, ftruncateSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { against } from './contenders.js'
import { corpora } from './corpora.js'
import { exec, freshDir, measure, table, WAYBILL } from './measure.js'

/** In GB. Zip and gzip have size fields of 32 bits to get past. For the rest, it is enough to dwarf the memory limit. */
const SIZES = { zip: 5, 'tar.gz': 5, tar: 1, 'tar.bz2': 1, 'tar.zst': 1, 'tar.xz': 1 }
const MAX_MEGABYTES = 256

/** 32 MB of scripts, across the 4 GiB mark if there is one, in zeros that take no room on disk and little time. */
function writeSource(file, size) {
  const data = readFileSync(join(corpora.big(), 'scripts.tar')).subarray(0, 32e6)
  const fd = openSync(file, 'w')
  writeSync(fd, data, 0, data.length, (size > 2 ** 32 ? 2 ** 32 : size / 2) - data.length / 2)
  ftruncateSync(fd, size)
  closeSync(fd)
}

function cells({ seconds, megabytes }) {
  const memory = `${Math.round(megabytes)} MB`
  return [seconds.toFixed(1), against(memory, megabytes < MAX_MEGABYTES, `under ${MAX_MEGABYTES}`)]
}

function roundTrip([extension, gigabytes]) {
  const source = freshDir('large/source')
  writeSource(join(source, 'large'), gigabytes * 1e9)
  const work = freshDir('large/work')
  const [file, unpacked] = [join(work, `out.${extension}`), join(work, 'unpacked')]
  freshDir('cache')
  const packing = measure([...WAYBILL, 'pack', source, '-o', file])
  const unpacking = measure([...WAYBILL, 'unpack', file, '-d', unpacked])
  exec(['cmp', join(source, 'large'), join(unpacked, 'large')])
  return [`${extension}, ${gigabytes} GB`, ...cells(packing), ...cells(unpacking)]
}

const root = freshDir('large')
try {
  const head = ['One file, mostly zeros', 'Pack, seconds', 'Peak memory', 'Unpack, seconds', 'Peak memory']
  console.log(table([head, ...Object.entries(SIZES).map(roundTrip)]))
} finally {
  rmSync(root, { recursive: true })
}
