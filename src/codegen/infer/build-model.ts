import type { XmlNamespaces } from '../../engine/index.js';
import type { ClassModel, Model } from '../model.js';
import type { ElementGroup } from './element-group.js';
import { type Child, fieldsOf, nilFormOf, simpleTypeOf } from './fields.js';
import { mergeGroups } from './merge-groups.js';
import type { SeenName, Shape } from './shape.js';
import { familyOf } from './subtypes.js';

/** Turns what the samples showed into the generator's model. `wishes` are prefixes to use instead of theirs. */
export function buildModel(groups: readonly ElementGroup[], wishes: XmlNamespaces['prefixes'] = {}): Model {
  const roots = groups.filter(({ isRoot }) => isRoot);
  const prefixes = prefixesIn(groups);
  for (const [prefix, uri] of Object.entries(wishes)) prefixes.set(uri, prefix);
  mergeGroups(groups);
  markCases(groups);
  // A document that has two where the samples had one should be refused, not cut short.
  return { classes: new ClassBuilder().build(roots), simpleTypes: [], prefixes, refusesRepeats: true };
}

class ClassBuilder {
  /** The classes so far. It grows while their fields are made, so deep documents need no deep recursion. */
  private readonly made: { readonly type: ClassModel; readonly group: ElementGroup; readonly shape: Shape }[] = [];
  private readonly known = new Map<ElementGroup, Child>();

  build(roots: readonly ElementGroup[]): ClassModel[] {
    for (const root of roots) this.childAt(root.merged, undefined);
    for (const { type, group, shape } of this.made) {
      const childOf = (key: string): Child => this.childAt((group.children.get(key) as ElementGroup).merged, type);
      type.fields = fieldsOf(shape, group.name, nilFormOf(shape, group.mayBeNull), childOf);
    }
    return this.made.map(({ type }) => type);
  }

  private childAt(group: ElementGroup, owner: ClassModel | undefined): Child {
    let child = this.known.get(group);
    if (child === undefined) {
      const { base, subtypes } = familyOf(group);
      const nil = nilFormOf(base, group.mayBeNull);
      const isValue = base.isLeaf && nil !== 'text' && subtypes.length === 0 && !group.isRoot;
      const type = isValue ? simpleTypeOf(base.kinds, group.name) : this.addClasses(group, base, subtypes, owner);
      child = { type, nillable: nil === 'object' };
      this.known.set(group, child);
    }
    return child;
  }

  private addClasses(
    group: ElementGroup,
    shape: Shape,
    subtypes: readonly Shape[],
    owner: ClassModel | undefined,
  ): ClassModel {
    const { name, isRoot } = group;
    const names = subtypes.map(({ type }) => type as SeenName);
    const hint = commonEnding(names) ?? name.localName;
    const base: ClassModel = { kind: 'class', hint, namespace: name.namespace, fields: [], owner };
    if (isRoot) base.root = name;
    this.made.push({ type: base, group, shape });
    names.forEach((typeName, index) => {
      const { localName, namespace } = typeName;
      const type: ClassModel = { kind: 'class', hint: localName, namespace, fields: [], base, typeName };
      this.made.push({ type, group, shape: subtypes[index] });
    });
    return base;
  }
}

function markCases(groups: readonly ElementGroup[]): void {
  for (const group of groups.filter((each) => each.merged === each)) {
    const whole = group.whole();
    for (const [key, { interleaved }] of whole.children) {
      (group.children.get(key) as ElementGroup).merged.isCase ||= interleaved || whole.isPaired || whole.needsMixedList;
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
function prefixesIn(groups: readonly ElementGroup[]): Map<string, string> {
  const prefixes = new Map<string, string>();
  for (const group of groups) {
    const shapes = [...group.shapes.values()];
    const attributes = shapes.flatMap((shape) => [...shape.attributes.values()].map(({ name }) => name));
    for (const { prefix, namespace } of [group.name, ...attributes, ...shapes.flatMap(({ type }) => type ?? [])]) {
      if (prefix !== '' && !prefixes.has(namespace)) prefixes.set(namespace, prefix);
    }
  }
  return prefixes;
}
