import { describeArtifact } from '@waybill/core/pack'
import type { Command } from '../command.ts'
import { LIMIT_FLAGS, limitsFrom } from '../limit-flags.ts'

const convert: Command = {
  name: 'xip convert',
  summary: 'Write a XIP in another form: a .xip, one .xml file or a folder',
  args: ['FROM', 'TO'],
  flags: LIMIT_FLAGS,
  examples: [
    ['waybill xip convert content/ content.xip', 'Check a hand-written folder and zip it'],
    ['waybill xip convert site.xip site.xml', 'Make one XML file, with the binaries as base64'],
    ['waybill xip convert site.xml site/', 'Make a folder for each pool and a file for each element'],
  ],

  async run(invocation) {
    const { args, output, signal } = invocation
    const options = { limits: limitsFrom(invocation), signal, onProgress: output.progress }
    const { convertXip } = await import('@waybill/core')
    const result = await convertXip(args[0] as string, args[1] as string, options)
    output.diagnostics(result.diagnostics)
    output.result(result, [describeArtifact(result.artifact)])
    return 0
  },
}

export const xipCommands: Command[] = [convert]
