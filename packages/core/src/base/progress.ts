/** How far one piece of long work has come. */
export interface Progress {
  /** What is being worked on, such as a package's file name. */
  label: string
  done: number
  /** Absent when the amount is not known in advance. */
  total?: number
  unit: 'bytes' | 'items'
}

/** What every long-running function accepts. */
export interface WorkOptions {
  /** Cancels the work, which then rejects with the signal's reason. @default none */
  signal?: AbortSignal
  /** Called as the work goes on. @default none */
  onProgress?: (progress: Progress) => void
}
