import { statSync } from 'node:fs'
import { messageOf } from '@waybill/core/base'
import type { Compilation, Compiler } from 'webpack'
import type { Options } from './options.ts'
import { enqueuePack, packsFinished } from './queue.ts'
import { joinSiblings } from './siblings.ts'
import type { Output } from './written.ts'

/** A dev server writes to memory, while an old build may still lie on disk. */
function isOnDisk({ outputFileSystem }: Compiler, dir: string): Promise<boolean> {
  const real = statSync(dir, { throwIfNoEntry: false })
  if (!real || !outputFileSystem || process.env.WEBPACK_SERVE) return Promise.resolve(false)
  return new Promise((resolve) => {
    outputFileSystem.stat(dir, (_, seen) => resolve(seen?.ino === real.ino && seen.dev === real.dev))
  })
}

function outputOf(compiler: Compiler, compilation: Compilation): Output {
  const files = compilation.getAssets().map(({ name }) => name.replace(/[?#].*/, ''))
  return { dir: compilation.getPath(compiler.outputPath, {}), files }
}

/** Packs once every compiler that feeds the packages has emitted without an error. It serves Rspack too. */
export function tapCompiler(compiler: Compiler, options: Options): void {
  const member = joinSiblings({ options, cwd: compiler.context })
  const logger = compiler.getInfrastructureLogger('waybill')
  let emitted = false

  function begin(): Promise<void> {
    member.outputs = undefined
    emitted = false
    return packsFinished()
  }
  compiler.hooks.run.tapPromise('waybill', begin)
  compiler.hooks.watchRun.tapPromise('waybill', begin)
  compiler.hooks.invalid.tap('waybill', () => {
    member.outputs = undefined
  })
  compiler.hooks.afterEmit.tap('waybill', () => {
    emitted = true
  })

  compiler.hooks.done.tapPromise({ name: 'waybill', stage: Number.MAX_SAFE_INTEGER }, async (stats) => {
    const { compilation } = stats
    if (!emitted || stats.hasErrors() || compilation.needAdditionalPass) return
    const output = outputOf(compiler, compilation)
    if (!(await isOnDisk(compiler, output.dir))) return

    const parts = await member.parts()
    member.outputs = [output]
    if (!parts.every((one) => one.outputs)) return
    const outputs = parts.flatMap((one) => one.outputs ?? [])
    // A watcher rebuilds only what has changed, while another run starts from nothing.
    if (!compiler.watchMode) for (const one of parts) one.outputs = undefined

    const problem = (text: string): Error =>
      Object.assign(new compiler.webpack.WebpackError(`[waybill] ${text}`), { stack: '' })
    await enqueuePack(member.use, outputs, {
      info: (text) => logger.info(text),
      warn: (text) => compilation.warnings.push(problem(text)),
    }).catch((thrown) => compilation.errors.push(problem(messageOf(thrown))))
  })
}
