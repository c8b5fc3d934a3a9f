import { foldNamespace, type PathBranch, type PathName, resolveName } from '../../engine/internal.js';
import type { Case, Field } from './field.js';

/** Makes the test of whether a branch that ends with a `*` takes what is in a namespace. */
export function namespaceTest(field: Field, choice: Case, branch: PathBranch): (namespace: string) => boolean {
  const { scope, options } = field;
  const name = branch.attribute ?? (branch.steps.at(-1)?.name as PathName);
  const fold = scope.matching === 'loose' ? foldNamespace : (uri: string) => uri;
  const { namespace: wanted } = resolveName(name, branch.attribute ? 'attribute' : 'element', choice.path.text, scope);
  const except = (options.except ?? []).map(fold);
  const only = wanted === undefined ? undefined : fold(wanted);
  return (namespace) => {
    const folded = fold(namespace);
    return (only === undefined || only === folded) && !except.includes(folded);
  };
}
