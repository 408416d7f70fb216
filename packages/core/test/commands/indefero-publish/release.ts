import { join } from 'node:path'
import { publish } from '#core/commands/indefero-publish/api'
import { pack } from '#core/commands/pack/pack'
import { project } from '#support/pack'

export const LABELS = ['Type:Archive', 'OpSys:All']

/** Packs a release archive of downloads, each `{ name, content, summary, description, labels, replaces }`. */
export async function release(...downloads) {
  const root = project({})
  // As functions, so that braces in the text are not taken for placeholders.
  const literal = (text) => (text === undefined ? undefined : () => text)
  const files = downloads.map(({ name, content = name }) => ({ name, content: Buffer.from(content) }))
  const rules = downloads.map(({ name, summary = name, description, replaces, labels = LABELS }) => ({
    match: name,
    summary: literal(summary),
    description: literal(description),
    replaces,
    labels,
  }))
  await pack({
    root,
    cache: false,
    config: { packages: [{ format: 'indefero', file: 'upload.zip', files, rules }] },
  })
  return join(root, 'release/upload.zip')
}

export function publishTo({ url, project, env }, file, options = {}) {
  return publish(file, { url, project, env, ...options })
}

export const stepsOf = (server, ...steps) => server.requests.filter(({ step }) => steps.includes(step))

/** Answers one step with `reply`, which may be a function that is given the ordinary way to answer. */
export function misbehave(server, step, reply) {
  server.intercept = (request, proceed) => {
    if (request.step !== step) return proceed()
    return typeof reply === 'function' ? reply(proceed, request) : reply
  }
}

export function recover(server) {
  server.crashAt = undefined
  server.intercept = (_, proceed) => proceed()
}
