import { type Readable, Transform } from 'node:stream'
import type Vinyl from 'vinyl'
import type { Job } from './job.ts'
import type { Options } from './options.ts'

/** The fields by which Gulp names the plugin, and prints a user's mistake without its stack. */
function asGulpError(thrown: Error): Error {
  return Object.assign(thrown, { plugin: 'waybill', showStack: false })
}

function linkErrors(source: Readable, stream: Transform): void {
  // `pipe` passes no errors on, so a step that failed would leave this one waiting, or packing only a part.
  source.once('error', (error) => stream.destroy(error))
  // Gulp 5's `src()` is a streamx stream. It has just added a listener that would swallow any error that
  // comes after its last file, as all of ours do, and Gulp would say only that the task did not complete.
  const swallower = '_duplexState' in source && stream.listeners('error').at(-1)
  if (swallower) stream.off('error', swallower as () => void)
}

/** Takes files, and once they have all come gives the packages and their SHA256SUMS. */
function waybill(options: Options = {}): Transform {
  let loading: Promise<Job> | undefined
  function withJob(step: (job: Job) => Promise<void>, done: (error?: Error) => void): void {
    // A gulpfile's other tasks should not wait for the core to load.
    loading ??= import('./job.ts').then(({ createJob }) => createJob(options))
    loading.then(step).then(
      // Outside the promise, so that what a later step throws is not taken for a rejection.
      () => process.nextTick(done),
      (thrown) => process.nextTick(done, thrown?.name === 'WaybillError' ? asGulpError(thrown) : thrown),
    )
  }

  const stream: Transform = new Transform({
    objectMode: true,
    transform: (file: Vinyl, _, done) => withJob((job) => job.add(file), done),
    flush: (done) =>
      withJob(async (job) => {
        for (const file of await job.finish()) stream.push(file)
      }, done),
    destroy(error, done) {
      loading?.then((job) => job.cancel())
      done(error)
    },
  })
  return stream.on('pipe', (source) => linkErrors(source, stream))
}

// Piped to without being called, the function itself is taken for a stream.
Object.assign(waybill, {
  on() {
    const remedy = 'Write waybill() in place of waybill.'
    throw asGulpError(
      new Error(`waybill: The plugin was given without being called. [build/not-called]\n  ${remedy}`),
    )
  },
})

// The second name makes `require` give the function itself.
export { type Options, waybill as default, waybill as 'module.exports' }
