/** Decodes base64 that arrives in pieces. Unlike `Buffer.from`, it skips nothing but white space. */
export interface Base64Decoder {
  push(text: string): void
  /** `problem` ends a sentence that starts "The base64 …". */
  end(): { size: number; problem?: string }
}

export function decodeBase64(write?: (bytes: Uint8Array) => void): Base64Decoder {
  let carried = ''
  let size = 0
  let padded = false
  let problem: string | undefined

  function errorIn(groups: string): string | undefined {
    if (padded) return 'goes on after the "=" that ends it'
    const at = groups.search(/[^A-Za-z0-9+/]/)
    if (at < 0) return undefined
    padded = true
    if (/^==?$/.test(groups.slice(at))) return undefined
    const [invalid = '='] = groups.slice(at, at + 2)
    return invalid === '=' ? 'has an "=" before its end' : `holds ${JSON.stringify(invalid)}`
  }

  return {
    push(text) {
      if (problem) return
      const joined = carried + text.replace(/[ \t\r\n]+/g, '')
      const whole = joined.length - (joined.length % 4)
      const groups = joined.slice(0, whole)
      carried = joined.slice(whole)
      if (groups === '') return
      const bytes = Buffer.from(groups, 'base64')
      // Encoding it again is far quicker than a search for invalid characters, and settles all but the last piece.
      if (padded || groups.endsWith('=') || bytes.toString('base64') !== groups) problem = errorIn(groups)
      if (problem) return
      size += bytes.length
      write?.(bytes)
    },
    end() {
      if (carried !== '')
        problem ??= errorIn(carried.padEnd(4, 'A')) ?? 'stops within a group of four characters'
      return { size, problem }
    },
  }
}
