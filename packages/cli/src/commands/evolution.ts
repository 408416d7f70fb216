import type { Diagnostic } from '@waybill/core/base'
import { count, displayPath } from '@waybill/core/base'
import type { UserLine } from '@waybill/core/evolution'
import { describeArtifact } from '@waybill/core/pack'
import { type Command, type Flag, type Invocation, UsageError } from '../command.ts'
import { LIMIT_FLAGS, limitsFrom } from '../limit-flags.ts'

const USER_FLAGS: Record<string, Flag> = {
  user: {
    value: 'USER=AUTHOR',
    multiple: true,
    help: 'Who a user is in git: "Name <address>", or either part',
  },
  users: { value: 'FILE', help: 'A file of such lines, as git-svn takes' },
}

/** The file's lines and then the flags', so that a flag wins. */
async function readUsers({
  value,
  values,
}: Invocation): Promise<{ lines: UserLine[]; warnings: Diagnostic[] }> {
  const { parseUserLine, readUsersFile } = await import('@waybill/core/evolution')
  const flagged = values('user').map((text) => {
    const line = parseUserLine(text)
    if (line) return line
    throw new UsageError(
      `--user needs USER=AUTHOR, but got "${text}".`,
      "Write --user 'docs=docs@example.org'.",
    )
  })
  const file = value('users')
  const warnings: Diagnostic[] = []
  const listed = file === undefined ? [] : readUsersFile(file, (one) => warnings.push(one))
  return { lines: [...listed, ...flagged], warnings }
}

const exportCommand: Command = {
  name: 'evolution export',
  summary: 'Export a git history for ionForge Evolution',
  args: ['REPO'],
  flags: {
    output: {
      short: 'o',
      value: 'FILE',
      required: true,
      help: 'An .xml file, with CSExportFiles beside it, or an archive of both',
    },
    ref: { value: 'REF', help: 'The branch, tag or commit to export (default: HEAD)' },
    include: { value: 'GLOB', multiple: true, help: 'Export only the files whose last path matches' },
    exclude: { value: 'GLOB', multiple: true, help: 'Leave out the paths that match, in every revision' },
    ...USER_FLAGS,
    'keep-deleted': { help: 'Export deleted files too, as if they were still there' },
    'merged-commits': { help: 'Export each commit of a merged branch, not just the merge' },
    'date-element': { value: 'NAME', help: "The element for a revision's date (default: RevisionDate)" },
  },
  examples: [
    ['waybill evolution export . -o history/export.xml', 'Every version of every file on this branch'],
    [
      "waybill evolution export . -o history.zip --ref v2.4.0 --include 'src/**'",
      'The sources up to a release, in one archive',
    ],
  ],

  async run(invocation) {
    const {
      args: [repo = ''],
      has,
      value,
      values,
      output,
      signal,
    } = invocation
    const { lines, warnings } = await readUsers(invocation)
    const { exportToFile } = await import('@waybill/core/evolution')
    const result = await exportToFile(repo, value('output') ?? '', {
      ref: value('ref'),
      include: values('include').length > 0 ? values('include') : undefined,
      exclude: values('exclude'),
      users: Object.fromEntries(lines.map(([user, author]) => [author, user])),
      keepDeleted: has('keep-deleted'),
      mergedCommits: has('merged-commits'),
      dateElement: value('date-element'),
      signal,
      onProgress: output.progress,
    })
    const diagnostics = [...warnings, ...result.diagnostics]
    output.diagnostics(diagnostics)
    output.result({ ...result, diagnostics }, result.artifacts.map(describeArtifact))
    return 0
  },
}

const importCommand: Command = {
  name: 'evolution import',
  summary: 'Make a git repository from an Evolution export',
  args: ['FILE'],
  flags: {
    into: {
      value: 'DIR',
      required: true,
      help: 'The folder of the new repository, which must be new or empty',
    },
    branch: { value: 'NAME', help: 'The branch to make (default: main)' },
    ...USER_FLAGS,
    window: { value: 'SECONDS', help: 'The most time between two revisions of one commit (default: 60)' },
    ...LIMIT_FLAGS,
  },
  examples: [
    ['waybill evolution import export.xml --into atlas', 'Make the repository atlas/, and check it out'],
    [
      'waybill evolution import history.zip --into atlas --users users.txt',
      'From an archive, with full names and addresses',
    ],
  ],

  async run(invocation) {
    const {
      args: [file = ''],
      value,
      output,
      signal,
    } = invocation
    const window = value('window')
    if (window !== undefined && !/^\d+$/.test(window)) {
      throw new UsageError(`--window needs a whole number of seconds, but got "${window}".`)
    }
    const { lines, warnings } = await readUsers(invocation)
    const { importEvolution } = await import('@waybill/core/evolution')
    const result = await importEvolution(file, {
      into: value('into') ?? '',
      branch: value('branch'),
      authors: Object.fromEntries(lines),
      window: window === undefined ? undefined : Number(window),
      limits: limitsFrom(invocation),
      signal,
      onProgress: output.progress,
    })
    const { path, branch, commits, revisions, documents } = result
    const diagnostics = [...warnings, ...result.diagnostics]
    output.diagnostics(diagnostics)
    output.result({ ...result, diagnostics }, [
      `${displayPath(path)}  ${count(commits, 'commit')} on ${branch}  ${count(revisions, 'revision')} of ${count(documents, 'file')}`,
    ])
    return 0
  },
}

export const evolutionCommands: Command[] = [exportCommand, importCommand]
