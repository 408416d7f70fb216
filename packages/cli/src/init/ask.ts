import { isCancel, multiselect, text } from '@clack/prompts'
import { RECIPES } from './recipes.ts'

/** Asks which packages are wanted. `undefined` means that the user backed out. */
export async function askForPackages(signal: AbortSignal): Promise<string[] | undefined> {
  const answer = await multiselect({
    message: 'Which packages do you want?',
    options: Object.entries(RECIPES).map(([value, { hint }]) => ({
      value,
      label: value,
      hint,
    })),
    initialValues: ['zip'],
    output: process.stderr,
    signal,
  })
  return isCancel(answer) ? undefined : answer
}

export async function askForDir(usual: string, signal: AbortSignal): Promise<string | undefined> {
  const answer = await text({
    message: 'Which folder does the build write to?',
    placeholder: usual,
    defaultValue: usual,
    output: process.stderr,
    signal,
  })
  return isCancel(answer) ? undefined : answer
}
