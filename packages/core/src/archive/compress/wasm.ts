import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

/** Compiled code, which threads can share. Node's types do not describe WebAssembly. */
export type WasmModule = object

export interface WasmMemory {
  /** Replaced by another whenever the memory grows, which any call that allocates can cause. */
  buffer: ArrayBuffer
  grow(pages: number): number
}

declare const WebAssembly: {
  Module: new (code: Uint8Array) => WasmModule
  Instance: new (module: WasmModule, imports: object) => { exports: unknown }
}

/** Waybill calls these files directly, and not through their packages' loaders, so their versions are pinned. */
const FILES = {
  libbzip2: 'bzip2-wasm/bzip2-1.0.8/bzip2.wasm',
  liblzma: 'node-liblzma/wasm/liblzma.wasm',
}

const PAGE = 64 * 1024

const compiled: Partial<Record<keyof typeof FILES, WasmModule>> = {}

export function wasmModule(name: keyof typeof FILES): WasmModule {
  compiled[name] ??= new WebAssembly.Module(readFileSync(createRequire(import.meta.url).resolve(FILES[name])))
  return compiled[name]
}

export function instantiate<Exports>(module: WasmModule, imports: object): Exports {
  return new WebAssembly.Instance(module, imports).exports as Exports
}

/** What Emscripten's `malloc` calls when it runs out. Returns whether the memory now has `size` bytes. */
export function growTo(memory: WasmMemory, size: number): boolean {
  try {
    memory.grow(Math.ceil(((size >>> 0) - memory.buffer.byteLength) / PAGE))
    return true
  } catch {
    return false
  }
}
