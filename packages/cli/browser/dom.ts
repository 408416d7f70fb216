type Child = Node | string | false | undefined

/** Makes an element. Strings become text nodes, so no file name is ever read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties)
  made.append(...children.filter((child) => child !== false && child !== undefined))
  return made
}

export function section(title: string, ...children: Child[]): HTMLElement {
  return element('section', { ariaLabel: title }, element('h2', {}, title), ...children)
}

const PAGE = 200

/** Fills `list` a page at a time, which keeps 20,000 items quick. Returns the button that adds the next page. */
export function fillInPages<Item>(
  list: HTMLElement,
  items: Item[],
  render: (item: Item) => Node,
): HTMLElement {
  const more = element('button', { className: 'more', onclick: addPage })
  function addPage(): void {
    list.append(...items.slice(list.childElementCount, list.childElementCount + PAGE).map(render))
    const left = items.length - list.childElementCount
    more.hidden = left === 0
    more.textContent = `Show more (${left.toLocaleString('en')} left)`
  }
  list.replaceChildren()
  addPage()
  return more
}
