import type { Command } from '../command.ts'

const init: Command = {
  name: 'init',
  summary: 'Write a first config for this project',
  args: [],
  flags: {
    packages: {
      value: 'LIST',
      multiple: true,
      help: 'Any of zip, tar, source, indefero, easyextension, xip and evolution, separated by commas',
    },
    yes: { short: 'y', help: 'Ask nothing, as in CI: without --packages, make a zip' },
    tool: {
      value: 'NAME',
      help: 'A bundler or framework, such as vite, webpack or nuxt; or gulp, ant or none (default: detected)',
    },
    dir: { value: 'DIR', help: "The build's output (default: detected, or dist)" },
    language: { value: 'NAME', help: 'Write the config in ts, js or json (default: ts)' },
  },
  examples: [
    ['waybill init', 'Choose the packages from a list'],
    ['waybill init --packages zip,source,indefero', 'The same, with no questions'],
    ['waybill init --yes --language json', 'Write a waybill.config.json that editors can check'],
  ],
  run: async (invocation) => (await import('../init/init.ts')).init(invocation),
}

export const initCommands: Command[] = [init]
