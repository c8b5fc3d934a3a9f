import { groupBy } from '../graph.js';
import type { Declaration } from '../model.js';
import { camelCase, type NamePool, pascalCase } from './identifiers.js';
import type { Namespaces } from './name-namespaces.js';

/** Gives each declaration an identifier that is unique in the whole output, since `index.ts` exports them all. */
export function nameDeclarations(declarations: readonly Declaration[], namespaces: Namespaces, pool: NamePool): void {
  const sameName = groupBy(declarations, ({ hint }) => pascalCase(hint));
  const holders = new Map<string, Declaration>();

  function candidatesFor(declaration: Declaration): string[] {
    const { hint, owner, namespace } = declaration;
    const plain = pascalCase(hint);
    if (owner) {
      const isAlone = sameName.get(plain)?.length === 1 && declaration.kind !== 'choice';
      const stem = (owner.identifier ?? pascalCase(owner.hint)).replace(/(?<=.)Type$/, '');
      const inOwner = stem + (declaration.kind === 'choice' && stem.endsWith(plain) ? 'Item' : plain);
      // Deep nesting would otherwise pile up every name on the way.
      return [...(isAlone ? [plain] : []), inOwner.length > 50 ? pascalCase(owner.hint) + plain : inOwner];
    }
    const prefix = namespaces.prefixes.get(namespace);
    const holder = holders.get(plain);
    const qualified = prefix && holder && holder.namespace !== namespace ? [pascalCase(prefix) + plain] : [];
    return [plain, ...qualified, plain + suffixFor(declaration, plain)];
  }

  for (const declaration of declarations.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const identifier = pool.take(candidatesFor(declaration));
    declaration.identifier = identifier;
    holders.set(identifier, declaration);
    if (declaration.kind === 'choice') declaration.casesIdentifier = pool.take([`${camelCase(identifier)}Cases`]);
  }
}

function suffixFor(declaration: Declaration, name: string): string {
  if (declaration.kind === 'choice') return 'Choice';
  if (declaration.kind === 'class' && declaration.root) return 'Element';
  return name.endsWith('Type') ? '' : 'Type';
}

/** Document elements pick first, then global types, then local ones from the outside in. */
function rankOf(declaration: Declaration): number {
  if (declaration.owner) return Math.max(rankOf(declaration.owner), 2) + 1;
  return declaration.kind === 'choice' ? 2 : Number(!(declaration.kind === 'class' && declaration.root));
}
