import { type PathBranch, type PathName, resolveName } from '../../engine/internal.js';
import type { ClassPlan } from '../plan/class-plan.js';
import type { Case, Field } from '../plan/field.js';
import { rootOf } from '../plan/root.js';
import type { Scope } from '../plan/scope.js';
import type { XmlAnnotation } from './schema.js';

function nameAnnotation(name: PathName, kind: 'element' | 'attribute', scope: Scope): XmlAnnotation {
  const { namespace } = resolveName(name, kind, name.localName, scope);
  return {
    ...(name.localName !== '*' && { name: name.localName }),
    ...(namespace && { namespace }),
    ...(namespace && name.prefix && { prefix: name.prefix }),
    ...(kind === 'attribute' && { attribute: true }),
  };
}

/** For a class that has a root element. */
export function rootAnnotation(plan: ClassPlan): XmlAnnotation | undefined {
  const root = rootOf(plan);
  return root && nameAnnotation(root.path.branches[0].steps[0].name, 'element', root.scope);
}

function isPlainPath({ steps }: PathBranch): boolean {
  return steps.every(({ anyDepth, name, tests }) => !anyDepth && name.localName !== '*' && tests.length === 0);
}

/** For a list of elements inside one other, such as `tags/tag`: that outer element. */
export function wrapperAnnotation({ shape, cases: [{ path }], scope }: Field): XmlAnnotation | undefined {
  const [branch] = path.branches;
  if (shape !== 'list' || branch.attribute || branch.steps.length !== 2 || !isPlainPath(branch)) return undefined;
  return { ...nameAnnotation(branch.steps[0].name, 'element', scope), wrapped: true };
}

/** For a value of a field: the element or attribute that its path ends at. */
export function itemAnnotation(field: Field, { path }: Case): XmlAnnotation {
  const [branch] = path.branches;
  const { steps, attribute } = branch;
  const last = attribute ?? steps.at(-1)?.name;
  const annotation = last ? nameAnnotation(last, attribute ? 'attribute' : 'element', field.scope) : {};
  const depth = attribute ? 0 : wrapperAnnotation(field) ? 2 : 1;
  const isSaid = steps.length === depth && isPlainPath(branch) && field.shape !== 'map' && last?.localName !== '*';
  return isSaid ? annotation : { ...annotation, 'x-path': path.text };
}
