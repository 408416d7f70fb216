import { isCancel, multiselect } from '@clack/prompts'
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
