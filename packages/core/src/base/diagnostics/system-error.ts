import { displayPath } from '../paths.ts'
import { type Diagnostic, error, WaybillError } from './diagnostic.ts'

type Explanation = [code: string, cause: string, remedy: string]

const denied: Explanation = ['io/denied', 'Permission was denied.', 'Check its owner and permissions.']
const full: Explanation = [
  'io/disk-full',
  'There is no room left to write it.',
  'Free some space and try again.',
]
const inTheWay: Explanation = [
  'io/wrong-kind',
  'A file is where a folder is needed, or a folder where a file is needed.',
  'Move it away, or choose another path.',
]

const explanations: Record<string, Explanation> = {
  ENOENT: ['io/not-found', 'There is no such file or folder.', 'Check the path.'],
  EACCES: denied,
  EPERM: denied,
  EROFS: ['io/denied', 'The file system is read-only.', 'Choose a place that can be written.'],
  ENOSPC: full,
  EDQUOT: full,
  EFBIG: ['io/disk-full', 'The file is larger than the system allows.', 'Write it to another file system.'],
  EISDIR: inTheWay,
  ENOTDIR: inTheWay,
  EEXIST: inTheWay,
  ELOOP: ['io/link-loop', 'Its symbolic links form a loop.', 'Remove one of the links.'],
  ENAMETOOLONG: ['io/name-too-long', 'The name is too long for this file system.', 'Use a shorter name.'],
}

export function isSystemError(thrown: unknown, ...codes: string[]): thrown is NodeJS.ErrnoException {
  if (!(thrown instanceof Error) || !('syscall' in thrown) || !('code' in thrown)) return false
  return codes.length === 0 || codes.includes(String(thrown.code))
}

/** Runs a step that the operating system may refuse with no harm done. Then there is no result. */
export function bestEffort<T>(step: () => T): T | undefined {
  try {
    return step()
  } catch (thrown) {
    if (!isSystemError(thrown)) throw thrown
    return undefined
  }
}

/**
 * Turns what was thrown into diagnostics. Anything that is neither ours nor the operating system's
 * is a bug or a cancellation, and is thrown on.
 */
export function diagnose(thrown: unknown, place: string): Diagnostic[] {
  if (thrown instanceof WaybillError) return thrown.diagnostics
  if (!isSystemError(thrown)) throw thrown
  const [code, cause, remedy] = explanations[thrown.code ?? ''] ?? [
    'io/failed',
    `The system reported "${thrown.message}".`,
    'Check the file and its disk, and try again.',
  ]
  return [error(code, thrown.path === undefined ? place : displayPath(thrown.path), cause, remedy)]
}

/** Runs a step, and gives any failure of the operating system a place, a cause and a remedy. */
export async function withDiagnostics<T>(place: string, step: () => T | Promise<T>): Promise<T> {
  try {
    return await step()
  } catch (thrown) {
    throw new WaybillError(diagnose(thrown, place))
  }
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown)
}
