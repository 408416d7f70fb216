import type {
  InspectOptions,
  InspectResult,
  UnpackOptions,
  UnpackResult,
  VerifyOptions,
  VerifyResult,
} from '../../engine/read/options.ts'
import { knownFormats } from './known-formats.ts'

export type { InspectOptions, InspectResult, UnpackOptions, UnpackResult, VerifyOptions, VerifyResult }

/**
 * Checks a package: its container's checksums, a SHA256SUMS that lists it, and its format's rules.
 * @throws {WaybillError} with every problem that was found
 */
export async function verify(path: string, options: VerifyOptions = {}): Promise<VerifyResult> {
  return (await import('../../engine/read/verify.ts')).verify(path, options, knownFormats)
}

/**
 * Lists a package's entries and reads its manifest, without judging them.
 * @throws {WaybillError} if the package cannot be opened at all
 */
export async function inspect(path: string, options: InspectOptions = {}): Promise<InspectResult> {
  return (await import('../../engine/read/inspect.ts')).inspect(path, options, knownFormats)
}

/**
 * Extracts a package into a folder. Nothing appears there unless the whole package is sound and safe.
 * @throws {WaybillError} with every problem that was found
 */
export async function unpack(path: string, options: UnpackOptions): Promise<UnpackResult> {
  return (await import('../../engine/read/unpack.ts')).unpack(path, options)
}
