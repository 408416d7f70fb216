/** An element to write. Attributes and children that are `undefined` are left out. */
export interface XmlNode {
  name: string
  attributes?: Record<string, string | undefined>
  /** Either text or child elements. */
  content?: string | (XmlNode | undefined)[]
}

/** An element that was read. */
export interface XmlElement {
  name: string
  attributes: Record<string, string>
  children: XmlElement[]
  /** Its own text and CDATA, joined and not trimmed. */
  text: string
  /** `file:line:column` of its start tag. */
  place: string
}
