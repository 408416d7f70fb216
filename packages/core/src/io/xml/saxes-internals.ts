import type { SaxesParser } from 'saxes'

/**
 * The private parts of saxes that are used here, and why its version is pinned. Without them it keeps a
 * run of text until its end, however long, does not tell where a tag starts, and takes everything from
 * a stray "&" to the next ";" for a name, so that it reports the wrong line and cause.
 */
export interface SaxesInternals {
  state: number
  /** What it does in each state. */
  stateTable: (() => void)[]
  /** The text, comment or value that is being read. */
  text: string
  /** The name that is being read, after "&". */
  entity: string
  entityReturnState?: number
  chunk: string
  /** Where the next character is in `chunk`, and where the last one was. */
  i: number
  prevI: number
  parseEntity(name: string): string
}

export const STATE = { text: 13, entity: 14, afterLessThan: 15, cdata: 20, cdataEnd: 22 } as const

export function internalsOf(parser: SaxesParser): SaxesInternals {
  return parser as unknown as SaxesInternals
}

/**
 * `on` adds each handler under a computed name. After a few of those V8 gives up the parser's fixed layout,
 * and it reads several times as slowly. Properties that were added by name are just filled in.
 */
export function makeRoomForHandlers(parser: SaxesParser): void {
  const slots = parser as unknown as Record<string, undefined>
  slots.errorHandler = slots.openTagHandler = slots.closeTagHandler = slots.textHandler = undefined
  slots.cdataHandler = slots.commentHandler = slots.piHandler = slots.doctypeHandler = undefined
}

/** Has `before` called whenever the parser goes on in a state. */
export function watchState(parser: SaxesParser, state: number, before: () => void): void {
  const { stateTable } = internalsOf(parser)
  const step = stateTable[state] as () => void
  stateTable[state] = () => {
    before()
    step.call(parser)
  }
}

/** Whether `text` holds character data, which may be taken away before its end is reached. */
export function isInText({ state, entityReturnState }: SaxesInternals): boolean {
  const outer = state === STATE.entity ? (entityReturnState ?? state) : state
  return outer === STATE.text || (outer >= STATE.cdata && outer <= STATE.cdataEnd)
}
