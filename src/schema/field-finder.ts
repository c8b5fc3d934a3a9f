import type { Binding } from '../binding/index.js';
import {
  type Case,
  type ClassPlan,
  type Field,
  planOf,
  type Scope,
  subtypesOf,
  typeNameOf,
} from '../binding/internal.js';
import { type PathBranch, type PathName, resolveName } from '../engine/internal.js';
import type { XmlName } from './names.js';
import type { Subject } from './validate/problems.js';
import type { Validator } from './validate/validator.js';

/** An element on the way to a problem. */
interface Ancestor extends XmlName {
  /** The local name of its type. */
  readonly type?: string | undefined;
}

/** The label of the field that the current element of a written document came from, or something in or beside it. */
export function findField(root: ClassPlan, validator: Validator, subject: Subject | undefined): string {
  const types = validator.openTypes();
  const elements: Ancestor[] = [];
  for (let element = validator.document.current; element.depth > 1; element = element.parent) {
    const { namespace, name, depth } = element;
    elements.unshift({ namespace, localName: name.localName, type: types[depth - 1]?.localName });
  }
  if (subject?.relation === 'sibling') elements.pop();
  if (subject && subject.relation !== 'attribute') {
    elements.push({ namespace: subject.name.namespace, localName: subject.name.localName });
  }
  const plan = planFor(root.binding, root.scope, types[0]?.localName);
  return fieldIn(plan, elements, subject?.relation === 'attribute' ? subject.name : undefined) ?? plan.binding.name;
}

function planFor(declared: Binding, scope: Scope, type: string | undefined): ClassPlan {
  const named = type && subtypesOf(declared).find((binding) => typeNameOf(binding, scope)?.localName === type);
  return planOf(named || declared, scope);
}

/** The innermost field on the way down these elements. One that names them goes before a wildcard. */
function fieldIn(plan: ClassPlan, elements: readonly Ancestor[], attribute: XmlName | undefined): string | undefined {
  let fallback: string | undefined;
  for (const field of plan.fields) {
    for (const choice of field.options.readOnly ? [] : field.cases) {
      for (const branch of choice.path.branches) {
        if (!leadsAlong(field, choice, branch, elements, attribute)) continue;
        const { steps } = branch;
        const rest = elements.slice(steps.length);
        const isEntered = choice.kind === 'object' && field.shape !== 'map' && steps.length <= elements.length;
        const inner =
          isEntered && fieldIn(planFor(choice.binding, field.scope, elements[steps.length - 1]?.type), rest, attribute);
        if (inner) return inner;
        const isNamed = (branch.attribute ?? steps.at(-1)?.name)?.localName !== '*';
        const isWhole = rest.length === 0 && steps.length === elements.length && !attribute === !branch.attribute;
        if (isNamed && isWhole && !field.isGroup) return field.label;
        if (steps.length > 0 || branch.attribute) fallback = isNamed ? field.label : (fallback ?? field.label);
      }
    }
  }
  return fallback;
}

/** Whether a branch and the elements agree as far as both go. */
function leadsAlong(field: Field, choice: Case, branch: PathBranch, elements: readonly XmlName[], attribute?: XmlName) {
  const { steps } = branch;
  function isNameOf(test: PathName, kind: 'element' | 'attribute', name: XmlName): boolean {
    if (test.localName !== '*' && test.localName !== name.localName) return false;
    return (resolveName(test, kind, choice.path.text, field.scope).namespace ?? name.namespace) === name.namespace;
  }
  if (branch.attribute) {
    if (!attribute || steps.length !== elements.length || !isNameOf(branch.attribute, 'attribute', attribute))
      return false;
  } else if (elements.length === 0 && steps.length > 0) return false;
  return steps.every(({ name }, at) => at >= elements.length || isNameOf(name, 'element', elements[at]));
}
