import type { Bindable } from '../../binding/index.js';
import { bindingOf, type ClassPlan, planOf, rootOf, subtypesOf, typeNameOf } from '../../binding/internal.js';
import { XmlError } from '../../engine/index.js';
import { resolveName } from '../../engine/internal.js';
import type { ElementName } from './elements.js';

const NO_NAMESPACES = {};

const rootNames = new WeakMap<object, ElementName>();

/** The checked fields of a class. */
export function planFor(type: Bindable): ClassPlan {
  return planOf(bindingOf(type), NO_NAMESPACES);
}

/** The name of a root class's element. */
export function rootNameOf(type: Bindable): ElementName {
  const known = rootNames.get(type);
  if (known) return known;
  const plan = planFor(type);
  const root = rootOf(plan);
  const { localName, namespace } = root
    ? resolveName(root.path.branches[0].steps[0].name, 'element', root.path.text, root.scope)
    : { localName: undefined, namespace: undefined };
  if (localName === undefined || namespace === undefined) {
    throw new XmlError('invalid-model', `${plan.binding.name} does not name its element. Add @XmlRoot('name').`);
  }
  rootNames.set(type, { localName, namespace });
  return { localName, namespace };
}

/** The name of a class in `xsi:type`. */
export function typeNameFor(type: Bindable): ElementName | undefined {
  const name = typeNameOf(bindingOf(type), NO_NAMESPACES);
  return name && { namespace: name.namespace, localName: name.localName };
}

/** A class, and the subclasses that `xsi:type` may name in its place. */
export function withSubtypes(type: Bindable): Bindable[] {
  return [type, ...subtypesOf(bindingOf(type))];
}
