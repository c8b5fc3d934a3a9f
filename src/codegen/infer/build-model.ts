import type { XmlNamespaces } from '../../engine/options.js';
import type { ClassModel, Model } from '../model.js';
import { type Child, fieldsOf, nilFormOf, simpleTypeOf } from './fields.js';
import { mergePlaces } from './merge-places.js';
import type { Place } from './place.js';
import type { SeenName, Shape } from './shape.js';
import { familyOf } from './subtypes.js';

/** Turns what the samples showed into the generator's model. `wishes` are prefixes to use in place of theirs. */
export function buildModel(places: readonly Place[], wishes: XmlNamespaces['prefixes'] = {}): Model {
  const roots = places.filter(({ isRoot }) => isRoot);
  const prefixes = prefixesIn(places);
  for (const [prefix, uri] of Object.entries(wishes)) prefixes.set(uri, prefix);
  mergePlaces(places);
  markCases(places);
  // A document that has two where the samples had one should be refused, not cut short.
  return { classes: new ClassBuilder().build(roots), simpleTypes: [], prefixes, refusesRepeats: true };
}

class ClassBuilder {
  /** The classes so far. It grows while their fields are made, so deep documents need no deep recursion. */
  private readonly made: { readonly type: ClassModel; readonly place: Place; readonly shape: Shape }[] = [];
  private readonly known = new Map<Place, Child>();

  build(roots: readonly Place[]): ClassModel[] {
    for (const root of roots) this.childAt(root.merged, undefined);
    for (const { type, place, shape } of this.made) {
      const childOf = (key: string): Child => this.childAt((place.children.get(key) as Place).merged, type);
      type.fields = fieldsOf(shape, place.name, nilFormOf(shape, place.mayBeNull), childOf);
    }
    return this.made.map(({ type }) => type);
  }

  private childAt(place: Place, owner: ClassModel | undefined): Child {
    let child = this.known.get(place);
    if (child === undefined) {
      const { base, subtypes } = familyOf(place);
      const nil = nilFormOf(base, place.mayBeNull);
      const isValue = base.isLeaf && nil !== 'text' && subtypes.length === 0 && !place.isRoot;
      const type = isValue ? simpleTypeOf(base.kinds, place.name) : this.addClasses(place, base, subtypes, owner);
      child = { type, nillable: nil === 'object' };
      this.known.set(place, child);
    }
    return child;
  }

  private addClasses(
    place: Place,
    shape: Shape,
    subtypes: readonly Shape[],
    owner: ClassModel | undefined,
  ): ClassModel {
    const { name, isRoot } = place;
    const names = subtypes.map(({ type }) => type as SeenName);
    const hint = commonEnding(names) ?? name.localName;
    const base: ClassModel = { kind: 'class', hint, namespace: name.namespace, fields: [], owner };
    if (isRoot) base.root = name;
    this.made.push({ type: base, place, shape });
    names.forEach((typeName, index) => {
      const { localName, namespace } = typeName;
      const type: ClassModel = { kind: 'class', hint: localName, namespace, fields: [], base, typeName };
      this.made.push({ type, place, shape: subtypes[index] });
    });
    return base;
  }
}

function markCases(places: readonly Place[]): void {
  for (const place of places.filter((each) => each.merged === each)) {
    const whole = place.whole();
    for (const [key, { interleaved }] of whole.children) {
      (place.children.get(key) as Place).merged.isCase ||= interleaved || whole.isPaired || whole.needsMixedList;
    }
  }
}

/** `Address`, for the base of `USAddress` and `UKAddress`. */
function commonEnding(names: readonly SeenName[]): string | undefined {
  const [first, ...others] = names.map(({ localName }) => localName.replace(/Type$/, ''));
  const ending = /[A-Z][a-z]+$/.exec(first ?? '')?.[0];
  const isCommon = ending !== undefined && others.length > 0 && others.every((name) => name.endsWith(ending));
  return isCommon && ![first, ...others].includes(ending) ? ending : undefined;
}

/** The first prefix that the samples give each namespace. */
function prefixesIn(places: readonly Place[]): Map<string, string> {
  const prefixes = new Map<string, string>();
  for (const place of places) {
    const shapes = [...place.shapes.values()];
    const attributes = shapes.flatMap((shape) => [...shape.attributes.values()].map(({ name }) => name));
    for (const { prefix, namespace } of [place.name, ...attributes, ...shapes.flatMap(({ type }) => type ?? [])]) {
      if (prefix !== '' && !prefixes.has(namespace)) prefixes.set(namespace, prefix);
    }
  }
  return prefixes;
}
