import { fail } from '../../base/diagnostics/diagnostic.ts'

const GET_IT_AGAIN = 'Download it again, or make it again.'

export function failDamaged(place: string, message: string): never {
  fail('container/damaged', place, message, GET_IT_AGAIN)
}

export function failCrc(place: string, message: string): never {
  fail('container/crc', place, message, GET_IT_AGAIN)
}

export function failUnsupported(place: string, message: string): never {
  const remedy = 'Unpack it with another tool, and pack it again as a plain zip, tar or tar.gz.'
  fail('container/unsupported', place, message, remedy)
}

export function failEncrypted(place: string, what: string): never {
  const remedy = 'Unpack it with its password in another tool, and pack it again without one.'
  fail('container/encrypted', place, `${what} is encrypted.`, remedy)
}
