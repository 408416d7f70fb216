import { type Diagnostic, error, notice, warning } from '../../base/diagnostics/diagnostic.ts'
import { closestMatch } from '../../base/diagnostics/near-miss.ts'
import { count } from '../../base/text/amounts.ts'
import type { CheckContext } from '../format.ts'
import { anchorError, referenceError } from './anchors.ts'
import { checkNesting } from './check/nesting.ts'
import { checkPathLengths } from './check/path-length.ts'
import { checkPublishedNames } from './check/published-names.ts'
import { checkValues } from './check/values.ts'
import type { Element, Xip } from './model.ts'
import type { XipOptions } from './options.ts'
import { byAnchor, lateReferences, parentKey, parentOf, referencesOf, requiredAnchors } from './references.ts'
import { BINARIES, homeOf, isAnchored, isElement, isPool, KNOWN_TAGS, LINKS, partsOf } from './tags.ts'

type Index = Map<string, Element>

const ANCHOR_SYNTAX = 'Use letters, digits, "_", "." and "-", and not digits alone.'

/** The elements that each kind of reference can lead to. A publisher is no element of a XIP at all. */
const TARGETS = new Map([
  ['template', ['template']],
  ['holder', ['user', 'userpool']],
  ['role', ['role', 'rolepool']],
  ['publisher', []],
  ['publication-state', []],
])

function some(names: string[], most = 10): string {
  const more = names.length > most ? ` and ${count(names.length - most, 'other')}` : ''
  return names.slice(0, most).join(', ') + more
}

function* checkAnchor(element: Element, index: Index): Generator<Diagnostic> {
  const { name, attributes, place } = element
  const { anchor } = attributes
  if (anchor === undefined) {
    const remedy = 'Give it one: the anchor is how a later import finds the element again.'
    yield error('xip/no-anchor', place, `The ${name} has no anchor.`, remedy)
    return
  }
  const problem = anchorError(anchor)
  if (problem) yield error('xip/bad-anchor', place, `The anchor "${anchor}" ${problem}.`, ANCHOR_SYNTAX)
  else if (/[^\w.-]/.test(anchor)) {
    const message = `The anchor "${anchor}" has letters beyond ASCII, which the server may refuse.`
    yield warning('xip/wide-anchor', place, message, 'Spell it in ASCII.')
  }
  const first = index.get(anchor)
  if (first && first !== element) {
    const message = `The anchor "${anchor}" is also that of ${first.place}, which this would overwrite.`
    yield error('xip/duplicate-anchor', place, message, 'Give each element its own anchor.')
  }
}

function* checkParent(element: Element, index: Index): Generator<Diagnostic> {
  const { name, attributes, pool, place } = element
  const [key, parent] = [parentKey(element), parentOf(element)]
  if (parent === undefined) {
    yield name === 'permissions'
      ? error('xip/no-pool', place, 'The permissions are for no pool.', 'Name it as `pool`.')
      : warning(
          'xip/no-parent',
          place,
          `The ${name} has no parent, so the import must be given a root pool.`,
          'Set `parent` to the anchor of a pool, or put it in a pool.',
        )
    return
  }
  if (pool && attributes[key] !== undefined && attributes[key] !== pool) {
    const message = `It names "${attributes[key]}" as its ${key} but lies in "${pool}", which is taken instead.`
    yield warning('xip/parent-conflict', place, message, `Remove \`${key}\`, or move the element.`)
  }
  const found = index.get(parent)?.name
  const home = homeOf(name)
  if (found && !isPool(found)) {
    const message = `Its ${key} "${parent}" is no pool: it is <${found}>.`
    yield error('xip/not-a-pool', place, message, 'Name a pool.')
  } else if (found && home && found !== home) {
    const message = `<${name}> belongs in <${home}>, but "${parent}" is <${found}>.`
    yield warning('xip/wrong-pool', place, message, 'Move it to a pool of that kind.')
  }
}

function* checkContent(element: Element, index: Index): Generator<Diagnostic> {
  const parts = partsOf(element)
  if (element.attributes['clear-password'] !== undefined) {
    const remedy = 'Set the password on the server, or keep the package as secret as the password.'
    yield warning('xip/clear-password', element.place, 'The password is in clear text.', remedy)
  }
  if (element.name === 'media' && !parts.some(({ name }) => BINARIES.has(name))) {
    const message = 'The medium has no <binary>, so it has a file only if the server already has one.'
    yield warning('xip/no-binary', element.place, message, 'Add its file.')
  }
  for (const { anchor, as, node } of referencesOf(element)) {
    const problem = as === 'parent' && element.pool !== undefined ? undefined : referenceError(anchor)
    if (problem)
      yield error('xip/bad-anchor', node.place, `The ${as} anchor "${anchor}" ${problem}.`, ANCHOR_SYNTAX)
    const [found, kinds] = [index.get(anchor)?.name, TARGETS.get(as)]
    if (found && kinds && !kinds.includes(found)) {
      const remedy = `Give the anchor of a ${kinds.join(' or ') || 'publisher'}.`
      yield warning(
        'xip/wrong-target',
        node.place,
        `The ${as} anchor "${anchor}" is that of <${found}>.`,
        remedy,
      )
    }
  }
  for (const { name, attributes, place } of parts) {
    if (LINKS.has(name) && attributes.anchor === undefined) {
      const message = `The ${name} has no anchor, so the importer drops it.`
      yield warning('xip/dropped-link', place, message, 'Name its target as `anchor`.')
    }
  }
  yield* checkValues(element, parts)
}

/** Follows each chain of parents once, so that the time stays linear. Returns the cycles. */
function parentCycles(elements: Element[], index: Index): Element[][] {
  const seen = new Set<Element>()
  return elements.flatMap((start) => {
    const trail: Element[] = []
    let next: Element | undefined = start
    for (; next && !seen.has(next); next = index.get(parentOf(next) || '\0')) {
      seen.add(next)
      trail.push(next)
    }
    return next && trail.includes(next) ? [trail.slice(trail.indexOf(next))] : []
  })
}

function* checkOrder(elements: Element[], index: Index): Generator<Diagnostic> {
  const cycles = parentCycles(elements, index)
  for (const cycle of cycles) {
    const anchors = cycle.map(({ attributes }) => attributes.anchor)
    const message = `It lies inside itself: ${[...anchors, anchors[0]].join(' → ')}.`
    yield error('xip/parent-cycle', cycle[0]?.place ?? '', message, 'Give one of them another parent.')
  }
  const cyclic = new Set(cycles.flat())
  for (const { anchor, as, node, target } of lateReferences(elements)) {
    const cause = `"${anchor}" is imported only later, from ${target.place}`
    const remedy = 'Put that first. If the two refer to each other, import the package twice.'
    if (as !== 'parent' && as !== 'template') {
      yield warning('xip/dropped-link', node.place, `${cause}, so a first import drops this ${as}.`, remedy)
    } else if (!cyclic.has(target)) {
      yield warning('xip/needed-earlier', node.place, `Its ${as} ${cause}.`, remedy)
    }
  }
}

/** One warning for each name, since a server that knows the tag may well export thousands. */
function* checkTags(elements: Element[]): Generator<Diagnostic> {
  const seen = new Set<string>()
  for (const element of elements) {
    const unknown = partsOf(element).filter(({ name }) => !KNOWN_TAGS.has(name))
    for (const { name, place } of isElement(element.name) ? unknown : [element]) {
      if (seen.has(name) || name === 'xip') continue
      seen.add(name)
      const near = KNOWN_TAGS.has(name) ? undefined : closestMatch(name, [...KNOWN_TAGS])
      const remedy = near ? `Did you mean <${near}>?` : 'It is kept as it is. Check that the server knows it.'
      yield warning('xip/unknown-element', place, `<${name}> is not known to belong here.`, remedy)
    }
  }
}

function* listRequirements({ elements, loose, envelope: { place } }: Xip): Generator<Diagnostic> {
  const required = requiredAnchors(elements).map(({ anchor }) => anchor)
  if (required.length > 0) {
    const message = `The server must already have: ${some(required)}.`
    yield notice('xip/required-anchors', place, message, '`waybill inspect` shows what each is used as.')
  }
  if (loose.length > 0) {
    const message = `No element refers to ${some(loose.map(({ path }) => path))}.`
    yield notice('xip/unused-file', place, message, 'Such a file is not imported. Remove it, or refer to it.')
  }
}

export function checkXip(xip: Xip, { options, report }: CheckContext<XipOptions>): void {
  const { elements, envelope, incomplete } = xip
  const index = byAnchor(elements)
  const reportAll = (found: Iterable<Diagnostic>): void => {
    for (const diagnostic of found) report(diagnostic)
  }
  if (elements.length === 0 && !incomplete) {
    report(error('xip/empty', envelope.place, 'There is nothing to import.', 'Add at least one element.'))
  }
  for (const element of elements.filter(({ name }) => isElement(name))) {
    if (isAnchored(element.name)) reportAll(checkAnchor(element, index))
    reportAll(checkParent(element, index))
    reportAll(checkContent(element, index))
  }
  for (const element of elements) reportAll(checkNesting(element))
  reportAll(checkPublishedNames(elements, index))
  reportAll(checkOrder(elements, index))
  reportAll(checkTags(elements))
  reportAll(checkPathLengths(xip.paths, envelope.place, options?.baseLength))
  // Whoever wrote the config knows these, and need not be told at every build.
  if (!options && !incomplete) reportAll(listRequirements(xip))
}
