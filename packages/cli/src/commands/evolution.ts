import type { Command } from '../command.ts'

export const evolutionCommands: Command[] = []
