import type { Report } from '../base/diagnostics/diagnostic.ts'
import { isRecord } from '../base/schema.ts'
import { taskKinds } from './tasks/registry.ts'

const meant = (name: string, more = ''): string => `Did you mean "${name}"?${more && ` ${more}`}`

/** What to write in place of Ant's tasks that have another name here, or are no task. */
const TASKS: [antNames: string, remedy: string][] = [
  ['unzip untar unjar unwar gunzip bunzip2 unxz', meant('unpack')],
  ['jar war ear', meant('zip', 'It takes any extension.')],
  ['gzip bzip2 xz', meant('tar', 'The extension of `file` picks the compression.')],
  ['copyfile copydir', meant('copy')],
  ['rename', meant('move', 'Give the new name as `tofile`.')],
  ['deltree', meant('delete')],
  ['filter filterset', meant('replace', 'Or give `tokens` to copy.')],
  ['loadproperties propertyfile', meant('property', 'It reads a property file.')],
  ['apply java javac junit scp sshexec', meant('exec')],
  ['antcall', 'Put that target in `depends`.'],
  ['condition available', 'Give the target a function in `if`.'],
  ['uptodate', 'Give the target `inputs` and `outputs`.'],
  ['parallel', 'Make each part a target, and run with --parallel.'],
  ['script macrodef taskdef', 'Write a function, and put it in `tasks`.'],
]

/** Our options by Ant's attribute. The first that the task has is the one that was meant. */
const OPTIONS: Record<string, string[]> = {
  todir: ['to'],
  dest: ['to'],
  destdir: ['to'],
  destfile: ['file', 'tofile'],
  zipfile: ['file'],
  tarfile: ['file'],
  src: ['file'],
  srcfile: ['file'],
  basedir: ['files'],
  fileset: ['files'],
  file: ['files', 'destfile'],
  dir: ['cwd', 'files'],
  includes: ['include'],
  excludes: ['exclude'],
  filterset: ['tokens'],
  filtering: ['tokens'],
  token: ['tokens'],
  replacefilter: ['tokens'],
  executable: ['command'],
  pattern: ['match', 'format'],
  mode: ['perm'],
}

function remedyFor(task: Record<string, unknown>, key: string): string | undefined {
  const name = String(task.task)
  if (key === 'task') return TASKS.find(([names]) => names.split(' ').includes(name.toLowerCase()))?.[1]
  if (!Object.hasOwn(taskKinds, name) || !Object.hasOwn(OPTIONS, key.toLowerCase())) return undefined
  const { keys } = taskKinds[name as keyof typeof taskKinds]
  const ours = key in keys ? undefined : OPTIONS[key.toLowerCase()]?.find((one) => one in keys)
  return ours && meant(ours)
}

/** Reports a target's mistakes, with our name as the remedy wherever it has one of Ant's. */
export function withAntNames({ tasks }: Record<string, unknown>, place: string, report: Report): Report {
  return (diagnostic) => {
    const [, index, key = ''] = /^\.tasks\[(\d+)\]\.(\w+)$/.exec(diagnostic.place.slice(place.length)) ?? []
    const task: unknown = Array.isArray(tasks) && tasks[Number(index)]
    report({ ...diagnostic, remedy: (isRecord(task) && remedyFor(task, key)) || diagnostic.remedy })
  }
}
