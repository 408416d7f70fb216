import type { Command } from '../command.ts'

export const readCommands: Command[] = []
