import { createCipheriv, createHash } from 'node:crypto'

/** Bytes that do not compress, the same for the same seed. */
export function noise(size, seed = 'noise') {
  const key = createHash('sha256').update(String(seed)).digest()
  return createCipheriv('aes-256-ctr', key, Buffer.alloc(16)).update(Buffer.alloc(size))
}

const WORDS =
  'const let return if else for of await import export value index entry path => { } ( ) ;\n'.split(' ')

/** Text that compresses about as well as source code, the same for the same seed. */
export function prose(size, seed = 'prose') {
  const picks = noise(Math.ceil(size / 2), seed)
  return Buffer.from(
    Array.from(picks, (pick) => WORDS[pick % WORDS.length])
      .join(' ')
      .padEnd(size)
      .slice(0, size),
  )
}
