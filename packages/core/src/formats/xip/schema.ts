import * as v from 'valibot'
import {
  isIsoTime,
  isRecord,
  type Keys,
  oneOf,
  oneOrMany,
  options,
  type Schema,
  template,
  wholeNumber,
  word,
} from '../../base/schema.ts'
import { globsSchema } from '../../io/select/file-set.ts'
import type * as Xip from './options.ts'

type Shape = Record<string, Schema>

const maybe = v.optional
const someTemplate = maybe(template)
const someString = maybe(v.string())

const xmlName = v.pipe(
  v.string(),
  v.regex(/^[A-Za-z_][\w.-]*(:[A-Za-z_][\w.-]*)?$/, 'a name that XML allows'),
)
const attributes = maybe(v.record(xmlName, v.union([v.string(), v.number(), v.boolean()])))

const TIME = `a Date, milliseconds, or an ISO 8601 date or time with its offset such as '2026-01-31T12:00:00Z'`

function isTime(time: Xip.XipTime): boolean {
  return typeof time === 'string' ? isIsoTime(time) : Number.isSafeInteger(Number(time))
}
const time = v.pipe(v.union([v.date(), v.number(), v.string()], TIME), v.check(isTime, TIME))

/** One of several objects, told apart by `key`. While that is wrong, nothing else is complained of. */
function tagged(key: string, shapes: Record<string, Shape>): Schema {
  const schemas = new Map(
    Object.entries(shapes).map(([tag, shape]) => [tag, options({ [key]: v.literal(tag), ...shape })]),
  )
  const tagOnly = v.object({ [key]: v.picklist([...schemas.keys()]) })
  return oneOf(
    [...schemas.values()],
    (input) => (isRecord(input) && schemas.get(String(input[key]))) || tagOnly,
  )
}

function textOr(text: Schema, object: Schema): Schema {
  return oneOf([text, object], (input) => (isRecord(input) ? object : text))
}

const xmlChildren: Schema = maybe(v.array(v.lazy(() => xmlChild)))
const xmlChild = textOr(v.string(), options<Xip.XipXml>({ tag: xmlName, attributes, children: xmlChildren }))

const field = (shape: Shape): Shape => ({ locale: someString, attributes, ...shape })
const target = { anchor: someTemplate, path: someTemplate }
const binary = field({ file: template, filename: someTemplate })
const number = v.pipe(v.number(), v.finite('a finite number'))
const fields: Schema = v.lazy(() => fieldsByName)
const typedField = tagged('type', {
  text: field({ value: someTemplate, file: someTemplate, ...target }),
  mail: field({ value: template }),
  email: field({ value: template }),
  url: field({ value: template }),
  query: field({ value: v.string() }),
  number: field({ value: number }),
  date: field({ value: time }),
  link: field(target),
  navlink: field(target),
  systemlink: field(target),
  binary,
  image: binary,
  list: field({ items: v.array(fields) }),
  calendar: field({ children: xmlChildren }),
  linktree: field({ children: xmlChildren }),
})
const shortField = v.union(
  [v.string(), v.function(), number, v.date()],
  'a string, a number, a Date or an object',
)
const fieldValue = oneOf([shortField, typedField], (input) =>
  isRecord(input) && !(input instanceof Date) ? typedField : shortField,
)
const fieldsByName: Schema = v.record(v.string(), oneOrMany(fieldValue))

const storedAs = v.pipe(
  v.string(),
  v.regex(/^(?!\.|XIP-INF$)[^/\\:*?"<>|]+$/, 'a file name, without folders'),
)
const publicationState = maybe(v.record(v.string(), wholeNumber(0)))
const identity: Keys<Xip.Identity> = {
  anchor: template,
  parent: someTemplate,
  fields: maybe(fields),
  attributes,
  storedAs: maybe(storedAs),
}
const named: Keys<Xip.Named> = { ...identity, name: template }
const publishable: Keys<Xip.Publishable> = { ...named, comment: someTemplate, publicationState }

const grant = options<Xip.XipGrant>({
  anchor: template,
  hide: maybe(v.boolean()),
  recursion: maybe(v.union([v.boolean(), v.number(), v.string()])),
})
const holders = v.array(options<Xip.XipHolder>({ anchor: template, roles: v.array(textOr(template, grant)) }))
const elements: Schema = maybe(v.array(v.lazy(() => element)))
const pool = { ...named, permissions: maybe(holders), elements }
const articlePool = { ...pool, directory: someTemplate }

type KeysOf<Element> = Keys<Omit<Element, 'kind'>>

const element = tagged('kind', {
  article: {
    ...publishable,
    template: someTemplate,
    filename: someTemplate,
    originalFilename: someTemplate,
  } satisfies KeysOf<Xip.XipArticle>,
  resource: { ...publishable, template: someTemplate } satisfies KeysOf<Xip.XipResource>,
  media: { ...publishable, file: someTemplate } satisfies KeysOf<Xip.XipMedia>,
  template: {
    ...named,
    type: maybe(v.picklist(['template', 'tag'])),
    spmlVersion: someString,
    suffix: someString,
    source: maybe(textOr(v.string(), options({ file: template }))),
  } satisfies KeysOf<Xip.XipTemplate>,
  user: {
    ...identity,
    login: template,
    firstname: someTemplate,
    lastname: someTemplate,
    email: someTemplate,
    locale: someString,
    type: maybe(wholeNumber(0)),
    sex: maybe(v.picklist(['female', 'male', 'unknown'])),
    password: someString,
    clearPassword: someString,
    validFrom: maybe(time),
    validTo: maybe(time),
    disabled: maybe(v.boolean()),
    ldapServer: someString,
    ldapDn: someString,
  } satisfies KeysOf<Xip.XipUser>,
  role: { ...named, rights: attributes, publishers: maybe(v.array(template)) } satisfies KeysOf<Xip.XipRole>,
  articlepool: articlePool satisfies KeysOf<Xip.XipPool>,
  templatepool: pool,
  userpool: pool,
  rolepool: pool,
  permissions: { pool: template, holders } satisfies KeysOf<Xip.XipPermissions>,
})

const folder = options<Xip.XipFolder>({ ...articlePool, anchor: someTemplate, name: someTemplate })

const fileKeys: Keys<Xip.FileSettings> = {
  as: maybe(v.picklist(['media', 'article', 'resource', 'template'])),
  anchor: someTemplate,
  name: someTemplate,
  parent: someTemplate,
  template: someTemplate,
  filename: someTemplate,
  textField: maybe(word),
  stripHash: maybe(v.union([v.boolean(), v.string(), v.instance(RegExp)], 'true, false or a pattern')),
  fields: maybe(fields),
  attributes,
  publicationState,
}

/** Other formats' fields may be attached to the same file. */
export const attachedSchema: Schema = v.object(fileKeys)

const include = options<Extract<Xip.XipInclude, { dir: unknown }>>({
  dir: template,
  include: maybe(globsSchema),
  exclude: maybe(oneOrMany(template)),
  prefix: someTemplate,
  followLinks: maybe(v.boolean()),
})

export const xipKeys: Keys<Xip.XipOptions> = {
  pool: maybe(folder),
  folders: maybe(v.record(v.string(), folder)),
  rules: maybe(v.array(options<Xip.XipRule>({ match: oneOrMany(template), ...fileKeys }))),
  elements,
  include: maybe(oneOrMany(textOr(template, include))),
  baseLength: maybe(wholeNumber(0, 255)),
}
