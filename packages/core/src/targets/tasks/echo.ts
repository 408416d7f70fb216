import { template } from '../../base/schema.ts'
import type { EchoTask } from '../../engine/config/target.ts'
import type { TaskKind } from '../task-kind.ts'

export const echoTask: TaskKind<EchoTask> = {
  keys: { message: template },
  prepare({ message }, { expand, place }) {
    const text = expand(message, `${place}.message`)
    return {
      summary: `echo ${text.replace(/\r?\n.*/s, ' …')}`,
      run({ emit }) {
        emit({ type: 'message', text })
        return { message: text }
      },
    }
  },
}
