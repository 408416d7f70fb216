import type { PublishOptions, PublishResult } from './options.ts'

export type { PublishOptions, PublishResult }

/**
 * Uploads a release archive to an InDefero server, and leaves each download with its manifest's labels.
 * Running it again is safe, and completes a publish that stopped halfway.
 * @throws {WaybillError} with every problem that was found
 */
export async function publish(file: string, options: PublishOptions): Promise<PublishResult> {
  return (await import('./publish.ts')).publish(file, options)
}
