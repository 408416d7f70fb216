import { fail } from './diagnostics/diagnostic.ts'
import { lineAndColumn } from './text/decode.ts'

/** Parses JSON, allowing comments and trailing commas. An error gives its line and column in `file`. */
export async function parseJson(text: string, file: string): Promise<unknown> {
  try {
    return JSON.parse(text)
  } catch {
    const { parse, printParseErrorCode } = await import('jsonc-parser')
    const errors: import('jsonc-parser').ParseError[] = []
    const value: unknown = parse(text, errors, { allowTrailingComma: true })
    const [first] = errors
    if (!first) return value
    const cause = printParseErrorCode(first.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase()
    const place = `${file}:${lineAndColumn(text, first.offset)}`
    return fail('config/syntax', place, `This is not valid JSON: ${cause}.`, 'Fix it there, or just before.')
  }
}
