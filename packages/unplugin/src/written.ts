/** What a bundler wrote for one of its outputs. */
export interface Output {
  /** Absolute. For an output that is one file, the folder that holds it. */
  dir: string
  /** Relative to `dir`. */
  files: string[]
  /** The user named a file, so the folder may well be for other things too. */
  single?: boolean
}

/** All that one plugin has seen written. It may serve several builds, and the package needs what they all wrote. */
export interface Written {
  add(output: Output): void
  all(): Output[]
}

export function trackWritten(): Written {
  const byFolder = new Map<string, Output>()
  return {
    add(output) {
      const files = new Set([...(byFolder.get(output.dir)?.files ?? []), ...output.files])
      byFolder.set(output.dir, { ...output, files: [...files] })
    },
    all: () => [...byFolder.values()],
  }
}
