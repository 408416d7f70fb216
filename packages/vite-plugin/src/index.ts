import { resolve } from 'node:path'
import type { Config } from '@waybill/core/config/config'
import type { Plugin, ResolvedConfig } from 'vite'

/** Packs the build's output once `vite build` has succeeded. Without a config, it loads waybill.config.*. */
export default function waybill(config?: Config): Plugin {
  let vite: ResolvedConfig
  let written = false
  return {
    name: 'waybill',
    apply: 'build',
    configResolved(resolved) {
      vite = resolved
    },
    writeBundle: {
      order: 'post',
      sequential: true,
      handler: () => {
        written = true
      },
    },
    closeBundle: {
      order: 'post',
      sequential: true,
      async handler() {
        if (!written) return
        written = false
        const { pack } = await import('@waybill/core/pack/pack')
        const { findRoot } = await import('@waybill/core/config/project')
        const { describeArtifact } = await import('@waybill/core/pack/artifact')
        const { artifacts } = await pack({
          config,
          root: findRoot(vite.root),
          dir: resolve(vite.root, vite.build.outDir),
        })
        for (const artifact of artifacts) vite.logger.info(describeArtifact(artifact))
      },
    },
  }
}
