import { succeeds, workspace } from '#support/workspace'

export const paths = async (project) => Object.keys(await project.packed())

/** Runs a script in which `es(outdir, plugin, more)` is an esbuild build. */
export async function script(source, tree = {}) {
  const project = workspace({
    'src/main.js': 'console.log("first")',
    'script.mjs': `import fs from 'node:fs'
      import { build } from 'esbuild'
      import waybill from 'waybill/esbuild'
      const es = (outdir, plugin = waybill(), more) =>
        build({ entryPoints: ['src/main.js'], outdir, plugins: [plugin], ...more })
      ${source}`,
    ...tree,
  })
  async function again(...args) {
    const output = await succeeds(project.node(['script.mjs', ...args]))
    return { output, codes: output.match(/(?<=\[)build\/[a-z-]+(?=\])/g) ?? [] }
  }
  return { project, again, ...(await again()) }
}
