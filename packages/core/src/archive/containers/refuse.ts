import { fail } from '../../base/diagnostics/diagnostic.ts'

export function failDamaged(place: string, message: string): never {
  fail('container/damaged', place, message, 'Download it again, or make it again.')
}

export function failUnsupported(place: string, message: string): never {
  const remedy = 'Unpack it with another tool, and pack it again as a plain zip, tar, tar.gz or tar.bz2.'
  fail('container/unsupported', place, message, remedy)
}
