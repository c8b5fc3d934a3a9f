import { resolveName } from '../../engine/internal.js';
import type { Binding } from '../model/binding.js';
import { checkedPath } from './field-paths.js';
import { blame, refuse } from './model-error.js';
import { type Scope, scopeInside } from './scope.js';

/** A class's name in `xsi:type`. */
export interface TypeName {
  readonly localName: string;
  readonly namespace: string;
  readonly prefix: string | undefined;
}

/** The name that a class has, or inherits, inside another's scope. */
export function typeNameOf(binding: Binding, outer: Scope): TypeName | undefined {
  const declarer = binding.declarerOf('name');
  if (declarer === undefined) return undefined;
  const text = declarer.declared.options.name as string;
  const scope = scopeInside(declarer, outer);
  return blame(declarer.name, () => {
    const { branches } = checkedPath(text, scope);
    const [{ steps, attribute }] = branches;
    const name = branches.length === 1 && steps.length === 1 && !attribute ? steps[0].name : undefined;
    const { localName, namespace } = name ? resolveName(name, 'element', text, scope) : {};
    if (localName === undefined || namespace === undefined) refuse(`'${text}' cannot be the name of a type.`);
    return { localName, namespace, prefix: name?.prefix };
  });
}

/** A class that only gives a type an element, as `@XmlRoot('x') class X extends T {}` does, stands for that type. */
function typeBehind(binding: Binding): Binding {
  const adds = ({ declared: { fields, options } }: Binding) => fields.size > 0 || options.name || options.abstract;
  return binding.lineage.findLast(adds) ?? binding;
}

/** The bindings that `xsi:type` may name where a class is declared, apart from its own. */
export function subtypesOf(binding: Binding): readonly Binding[] {
  return typeBehind(binding).subtypes;
}

export function isAbstract(binding: Binding): boolean {
  return typeBehind(binding).declared.options.abstract === true;
}
