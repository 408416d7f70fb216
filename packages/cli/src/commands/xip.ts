import type { Command } from '../command.ts'

export const xipCommands: Command[] = []
