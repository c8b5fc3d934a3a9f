import { groupBy } from '../graph.js';
import type { ClassModel, Declaration, Model } from '../model.js';
import { usesOf } from '../model-queries.js';

/** Keeps only the declarations that the wanted ones need, and the subclasses that `xsi:type` could name for them. */
export function prune(model: Model, wanted: readonly Declaration[]): Model {
  const subclasses = groupBy(model.classes, ({ base }) => base);
  const kept = new Set(wanted);
  // A class that is kept only as a base is the type of no element, so nothing can stand in for it.
  const elementTypes = new Set<ClassModel>();

  function keepWithSubclasses(type: ClassModel): void {
    if (elementTypes.has(type)) return;
    elementTypes.add(type);
    kept.add(type);
    for (const subclass of subclasses.get(type) ?? []) if (subclass.typeName) keepWithSubclasses(subclass);
  }

  for (const declaration of kept) {
    for (const used of usesOf(declaration)) kept.add(used);
    if (declaration.kind !== 'class') continue;
    const { root, typeName, base, fields } = declaration;
    if (root) keepWithSubclasses(typeName || fields.length > 0 ? declaration : (base ?? declaration));
    for (const { type } of fields.flatMap(({ cases }) => cases)) if (type.kind === 'class') keepWithSubclasses(type);
  }
  const isKept = (declaration: Declaration): boolean => kept.has(declaration);
  return { ...model, classes: model.classes.filter(isKept), simpleTypes: model.simpleTypes.filter(isKept) };
}
