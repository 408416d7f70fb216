/** Pax records say what a header has no room for. Each is `LENGTH KEY=VALUE\n`, where LENGTH counts it all. */

export type PaxRecords = Map<string, Buffer>

export function encodePax(records: [key: string, value: string][]): Buffer {
  const lines = records.map(([key, value]) => {
    const rest = ` ${key}=${value}\n`
    const length = Buffer.byteLength(rest)
    // Adding the digits can itself add a digit.
    return `${length + String(length + String(length).length).length}${rest}`
  })
  return Buffer.from(lines.join(''))
}

/** `undefined` if the bytes are not well-formed records. */
export function decodePax(bytes: Buffer): PaxRecords | undefined {
  const records: PaxRecords = new Map()
  for (let at = 0; at < bytes.length && bytes[at] !== 0; ) {
    const digits = /^\d+ /.exec(bytes.toString('latin1', at, at + 10))?.[0]
    if (digits === undefined) return undefined
    const end = at + Number(digits)
    const equals = bytes.indexOf('=', at)
    if (equals === -1 || equals >= end || bytes[end - 1] !== 0x0a) return undefined
    records.set(bytes.toString('latin1', at + digits.length, equals), bytes.subarray(equals + 1, end - 1))
    at = end
  }
  return records
}
