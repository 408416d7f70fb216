import type { Command } from '../command.ts'
import { diff } from './diff.ts'
import { easyextensionCommands } from './easyextension.ts'
import { evolutionCommands } from './evolution.ts'
import { indeferoCommands } from './indefero.ts'
import { initCommands } from './init.ts'
import { pack } from './pack.ts'
import { readCommands } from './read.ts'
import { runCommands } from './run.ts'
import { xipCommands } from './xip.ts'

export const commands: Command[] = [
  pack,
  ...readCommands,
  diff,
  ...runCommands,
  ...initCommands,
  ...indeferoCommands,
  ...easyextensionCommands,
  ...xipCommands,
  ...evolutionCommands,
]
