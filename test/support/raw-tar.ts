function member(name, type, data, mode = 0o644) {
  const header = Buffer.alloc(512)
  header.write(name, 0, 100)
  header.write((mode & 0o7777).toString(8), 100)
  header.write(data.length.toString(8), 124)
  header.write(`        ${type}`, 148)
  header.write('ustar  ', 257)
  header.write(
    `${header
      .reduce((sum, byte) => sum + byte)
      .toString(8)
      .padStart(6, '0')}\0`,
    148,
  )
  return [header, data, Buffer.alloc(-data.length & 511)]
}

/** A GNU tar, exactly as given, however wrong. It takes what `rawZip` does, and `{ hardLink }`. */
export function rawTar(entries) {
  const members = (Array.isArray(entries) ? entries : Object.entries(entries)).flatMap(([name, value]) => {
    const { content = '', link, hardLink, mode } = typeof value === 'string' ? { content: value } : value
    const type = hardLink ? 1 : link !== undefined ? 2 : name.endsWith('/') ? 5 : 0
    const long = (kind, text) => (text ? member('././@LongLink', kind, Buffer.from(`${text}\0`)) : [])
    return [
      ...long('L', name),
      ...long('K', hardLink ?? link),
      ...member(name, type, Buffer.from(content), mode),
    ]
  })
  return Buffer.concat([...members, Buffer.alloc(1024)])
}
