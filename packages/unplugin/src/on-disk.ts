import { existsSync, lstatSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { pathInside, realPath } from '@waybill/core/base'
import { walk } from '@waybill/core/io'
import type { Output } from './build.ts'

export type IsOutput = (file: string) => boolean

export const holds = (folder: string, path: string): boolean => pathInside(folder, path) !== undefined
export const writtenFiles = ({ dir, files }: Output): string[] => files.map((file) => join(dir, file))
export const realOutput = (output: Output): Output => ({ ...output, dir: realPath(output.dir) })
export const changedAt = (file: string): number => lstatSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0
/** Whether a file has changed since this process started. */
export const isFresh = (file: string): boolean => changedAt(file) >= performance.timeOrigin

/** The files on disk at a path, be it a file or a folder. Junk files are skipped. */
export function filesAt(path: string, skip: (file: string) => boolean): string[] {
  if (!existsSync(path) || skip(path)) return []
  if (!lstatSync(path).isDirectory()) return [path]
  return walk(path, { report() {}, visit: (_, file) => !skip(file) && basename(file) !== '.DS_Store' })
    .filter(({ kind }) => kind !== 'folder')
    .map((entry) => join(path, entry.path))
}

/** A host's output folder, and those of its parts that its config has put outside it. */
export function withParts(dir: string, parts: (string | undefined)[]): string[] {
  const outside = parts
    .filter((part) => part !== undefined)
    .filter((part) => existsSync(part) && !holds(dir, part))
  return [dir, ...outside].map((one) => resolve(one))
}
