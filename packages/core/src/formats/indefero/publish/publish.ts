import type { PublishOptions, PublishResult } from './options.ts'

export function publish(_file: string, _options: PublishOptions): Promise<PublishResult> {
  throw new Error('Not built yet')
}
