import type { Path } from '../../engine/internal.js';
import type { ClassPlan } from './class-plan.js';
import { checkedPath } from './field-paths.js';
import { blame, refuse } from './model-error.js';
import { type Scope, scopeOfDeclarer } from './scope.js';

/** The document element of a class: each branch of the path is one step. */
export interface Root {
  readonly path: Path;
  readonly scope: Scope;
}

/** The root that a class has or inherits, unless `name` gives it another. */
export function rootOf({ binding, scope: inside }: ClassPlan, name?: string): Root | undefined {
  const declarer =
    name === undefined ? binding.lineage.findLast(({ declared }) => declared.root !== undefined) : binding;
  if (declarer === undefined) return undefined;
  const text = name ?? (declarer.declared.root as string);
  const scope = scopeOfDeclarer(declarer, inside);
  return blame(declarer.name, () => {
    const path = checkedPath(typeof text === 'string' ? text.replace(/^\/(?!\/)/, '') : text, scope);
    if (path.branches.some(({ steps, attribute }) => steps.length !== 1 || steps[0].anyDepth || attribute)) {
      refuse(`A root is the name of one element, and '${text}' is not. Put further steps in the paths of the fields.`);
    }
    return { path, scope };
  });
}
