import type { Command } from '../command.ts'

export const indeferoCommands: Command[] = []
