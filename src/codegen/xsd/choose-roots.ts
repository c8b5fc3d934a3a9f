import { XmlError } from '../../index.js';
import { groupBy } from '../graph.js';
import type { ClassModel, TypeModel } from '../model.js';
import { isSimple, nameKey } from '../model-queries.js';
import { anyContent, type ComplexTypes } from './complex-types.js';
import type { Element } from './content.js';

/**
 * Any global element may be a document's root. Of those that a schema only imports, we take the ones that have element
 * content of their own type and that no content model names: a library's other elements are parts of something else.
 */
export function likelyRoots(
  globals: readonly Element[],
  ownNamespaces: ReadonlySet<string>,
  types: ComplexTypes,
): Element[] {
  const candidates = globals.filter(({ abstract }) => !abstract);
  const own = candidates.filter(({ name }) => ownNamespaces.has(name.namespace));
  if (own.length === 0) return candidates;
  const { referenced } = types.particles;
  const users = groupBy(types.elements.all, ({ type }) => type);
  const imported = candidates
    .filter((element) => !ownNamespaces.has(element.name.namespace) && !referenced.has(element))
    .filter(({ type }) => types.hasElements(type) && users.get(type)?.length === 1);
  // What nothing else holds is the likeliest root of all.
  return [...own.toSorted((a, b) => Number(referenced.has(a)) - Number(referenced.has(b))), ...imported];
}

/** The elements that the user named, as `name`, `prefix:name` or `[uri]name`. */
export function namedRoots(
  globals: readonly Element[],
  names: readonly string[],
  prefixes: Map<string, string>,
): Element[] {
  const candidates = globals.filter(({ abstract }) => !abstract);
  const roots = names.flatMap((text) => {
    const found = candidates.filter(({ name }) =>
      [name.localName, nameKey(name), `${prefixes.get(name.namespace)}:${name.localName}`].includes(text),
    );
    if (found.length > 0) return found;
    const all = candidates.map(({ name }) => name.localName);
    const near = all.filter((name) => name.toLowerCase().includes(text.replace(/.*[:\]]/, '').toLowerCase()));
    const shown = near.length > 0 ? near : all;
    const advice =
      shown.length > 0 ? ` It has ${shown.slice(0, 10).join(', ')}${shown.length > 10 ? ' and more' : ''}.` : '';
    throw new XmlError('invalid-argument', `The schema has no global element "${text}" that can be a root.${advice}`);
  });
  return [...new Set(roots)];
}

/** Gives each root a class: that of its type where the two belong together, and else a new one. */
export function declareRoots(roots: readonly Element[], types: ComplexTypes): ClassModel[] {
  const users = groupBy(types.elements.all, ({ type }) => type);
  const bases = new Set<TypeModel | undefined>([...types.byClass.values()].map(({ base }) => base?.model));
  return roots.map((element) => {
    const { name, type, docs } = element;
    const declared = { hint: name.localName, namespace: name.namespace };
    const isSoleUse = users.get(type)?.length === 1 && !bases.has(type);
    const isOwn = type.kind === 'class' && !type.root && type.namespace === name.namespace;
    if (isOwn && (isSoleUse || isNamedAfter(type, element))) {
      return Object.assign(type, { hint: name.localName, root: name, docs: type.docs ?? docs });
    }
    const added = types.add({ ...declared, docs });
    if (type.kind === 'class') added.base = types.byClass.get(type);
    else added.own = isSimple(type) ? { ...added.own, text: { type, default: element.default } } : anyContent();
    added.hasNilText = element.nillable && isSimple(type);
    return Object.assign(added.model, { root: name });
  });
}

/** A type that is named after a global element goes by the element's shorter name. */
export function nameAfterElements(globals: readonly Element[]): void {
  for (const element of globals) {
    if (element.type.kind === 'class' && isNamedAfter(element.type, element))
      element.type.hint = element.name.localName;
  }
}

/** As `OrderType`, `tOrder` and `CT_Order` are named after `order`. */
function isNamedAfter({ hint, namespace }: ClassModel, { name }: Element): boolean {
  const stems = [hint, hint.replace(/^(t(?=[A-Z])|CT_)|[._-]?[Tt]ype$/, '')];
  return namespace === name.namespace && stems.some((stem) => stem.toLowerCase() === name.localName.toLowerCase());
}
