import { byPath } from '../../base/entry.ts'
import type { Plan } from '../format.ts'
import { inImportOrder } from './import-order.ts'
import { type Content, type Element, emptyEnvelope, type Xip } from './model.ts'
import { declareAll } from './plan/declared.ts'
import { readIncluded } from './plan/included.ts'
import { mapBuild } from './plan/mapped.ts'
import type { Context } from './plan/scope.ts'
import { byAnchor, lateReferences } from './references.ts'
import { layOutFolder } from './write/folder.ts'
import { layOutSingleFile } from './write/single-file.ts'
import { lastFolder, storedName } from './write/stored-names.ts'

/** In the order that their files will sort in, so that only a reference makes it necessary to number them. */
function byStoredName(elements: Element[]): Element[] {
  return elements
    .map((element) => ({ element, path: storedName(element) }))
    .sort(byPath)
    .map(({ element }) => element)
}

function movedInto(folder: string, { entries, model }: Plan<Xip>): Plan<Xip> {
  const elements = model.elements.map((element) => ({
    ...element,
    document: `${folder}/${element.document}`,
  }))
  return {
    entries: entries.map((entry) => ({ ...entry, path: `${folder}/${entry.path}` })),
    model: { ...model, elements, paths: model.paths.map((path) => `${folder}/${path}`) },
  }
}

function joined(included: Plan<Xip>, made: Plan<Xip>): Plan<Xip> {
  const entries = [...included.entries, ...made.entries]
  const elements = inImportOrder(
    [...included.model.elements, ...made.model.elements],
    (one) => one.document ?? '',
  )
  return { entries, model: { ...included.model, elements, paths: entries.map(({ path }) => path) } }
}

/**
 * Hand-written files stay as they are, so only where the two parts lie can put one before the other.
 * They lie side by side, unless moving one into a last folder lets more references work.
 */
function layOutBeside(included: Plan<Xip>, made: Content): Plan<Xip> {
  const { paths, elements } = included.model
  const beside = layOutFolder(made, { paths })
  if (paths.length === 0) return beside

  const includedLast = (): Plan<Xip> => {
    const moved = movedInto(lastFolder(beside.model.paths, 'included'), included)
    return joined(
      moved,
      layOutFolder(made, { paths: moved.model.paths, later: new Set(byAnchor(elements).keys()) }),
    )
  }
  const madeLast = (): Plan<Xip> =>
    joined(included, layOutFolder(made, { paths, base: lastFolder(paths, 'built') }))
  const problems = ({ model }: Plan<Xip>): number => lateReferences(model.elements).length

  let best = joined(included, beside)
  for (const layOut of [madeLast, includedLast]) {
    if (problems(best) === 0) break
    const other = layOut()
    if (problems(other) < problems(best)) best = other
  }
  return best
}

export async function planXip(context: Context): Promise<Plan<Xip>> {
  const { options, place, container, file, report } = context
  const { elements: mapped, scope } = await mapBuild(context)
  const declared = await declareAll(options.elements, undefined, `${place}.elements`, scope)
  const elements = byStoredName([...mapped, ...declared])
  const included = await readIncluded(context)

  if (container !== 'file')
    return layOutBeside(included, { elements, envelope: emptyEnvelope(place), loose: [] })
  included.model.losses.forEach(report)
  return layOutSingleFile({ ...included.model, elements: [...included.model.elements, ...elements] }, file)
}
