import type { Command } from '../command.ts'

export const easyextensionCommands: Command[] = []
