import { fail } from '../../base/diagnostics/diagnostic.ts'
import { runGit } from './process.ts'

export interface NewBlob {
  size: number
  open(): AsyncIterable<Uint8Array>
}

export interface NewCommit {
  /** `Name <address>`, who is the committer too. */
  author: string
  /** As git stores it: `1048884214 -0800`. */
  date: string
  message: string
  /** Each blob is an index into the list of blobs. */
  files: { path: string; blob: number }[]
}

export interface NewRepository {
  branch: string
  /** Git stores each as a difference from the one before, so a file's versions should follow each other. */
  blobs: Iterable<NewBlob>
  /** Each is the parent of the next. */
  commits: Iterable<NewCommit>
}

const GATHER = 256 * 1024

function quotePath(path: string): string {
  return `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`
}

async function* commands({ branch, blobs, commits }: NewRepository): AsyncGenerator<string | Uint8Array> {
  let mark = 0
  for (const { size, open } of blobs) {
    yield `blob\nmark :${++mark}\ndata ${size}\n`
    yield* open()
  }
  for (const { author, date, message, files } of commits) {
    yield `commit refs/heads/${branch}\nauthor ${author} ${date}\ncommitter ${author} ${date}\n`
    yield `data ${Buffer.byteLength(message)}\n${message}\n`
    yield files.map(({ path, blob }) => `M 100644 :${blob + 1} ${quotePath(path)}\n`).join('')
  }
  yield 'done\n'
}

/** Joins small pieces, since each write to a pipe costs a turn of the event loop. */
async function* gathered(pieces: AsyncIterable<string | Uint8Array>): AsyncGenerator<Uint8Array> {
  const waiting: Uint8Array[] = []
  let size = 0
  for await (const piece of pieces) {
    const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece
    waiting.push(bytes)
    size += bytes.length
    if (size < GATHER) continue
    yield Buffer.concat(waiting.splice(0))
    size = 0
  }
  yield Buffer.concat(waiting)
}

/** Makes a repository in an empty folder, and checks out its last commit. No hook or filter runs. */
export async function createRepository(
  dir: string,
  made: NewRepository,
  signal?: AbortSignal,
): Promise<void> {
  const options = { dir, signal, isolated: true }
  await runGit(['init', '--quiet', '--template=', `--initial-branch=${made.branch}`], {
    ...options,
    onFailure(said) {
      if (!said.includes('invalid initial branch name')) return
      fail('git/bad-branch', made.branch, 'Git does not allow this name for a branch.', 'Choose another.')
    },
  })
  // Where the file system ignores case, git would otherwise take two such paths for one.
  const own = ['--git-dir=.git', '-c', 'core.ignoreCase=false']
  await runGit([...own, 'fast-import', '--quiet', '--done'], { ...options, input: gathered(commands(made)) })
  await runGit([...own, 'read-tree', '--reset', '-u', 'HEAD'], options)
}
