import { XML_NAMESPACE } from '../../engine/syntax/namespaces.js';
import { Components, globalName } from '../../schema/read/components.js';
import type { LoadedSchemas } from '../../schema/read/load-schemas.js';
import { SimpleTypeNode } from '../../schema/read/syntax.js';
import type { Model } from '../model.js';
import { addNilFields, buildFields, keepNilAttributes } from './build-fields.js';
import { declareRoots, likelyRoots, nameAfterElements, namedRoots } from './choose-roots.js';
import { ComplexTypes } from './complex-types.js';
import { setInitialValues } from './initial-values.js';
import { loosenInheritance } from './loosen-inheritance.js';
import { prune } from './prune.js';
import { isBuiltIn, SimpleTypes } from './simple-types.js';

/** Turns schemas into the intermediate model. With `rootNames`, it has only what those elements need. */
export function translateSchemas(loaded: LoadedSchemas, rootNames: readonly string[]): Model {
  const components = new Components(loaded);
  const simpleTypes = new SimpleTypes(components);
  const complexTypes = new ComplexTypes(components, simpleTypes);
  const globals = components.elements.all.map((node) => complexTypes.elements.of(node));
  for (const node of components.types.all) {
    if (isBuiltIn(globalName(node))) continue;
    if (node instanceof SimpleTypeNode) simpleTypes.global(node);
    else complexTypes.of(node);
  }
  complexTypes.complete();

  const { prefixes } = components;
  const isPruned = rootNames.length > 0;
  const rootElements = isPruned
    ? namedRoots(globals, rootNames, prefixes)
    : likelyRoots(globals, loaded.ownNamespaces, complexTypes);
  nameAfterElements(globals);
  const roots = declareRoots(rootElements, complexTypes);
  const types = [...complexTypes.byClass.values()];
  loosenInheritance(types, complexTypes.elements.all);
  keepNilAttributes(complexTypes.byClass, complexTypes.elements.all);
  buildFields(types);
  addNilFields(roots.filter((_, index) => rootElements[index].nillable));

  const classes = [...new Set([...roots, ...complexTypes.byClass.keys()])];
  setInitialValues(classes);
  const model = { classes, simpleTypes: simpleTypes.declared, prefixes, refusesRepeats: true };
  const ownSimpleTypes = simpleTypes.declared.filter(({ namespace }) => namespace !== XML_NAMESPACE);
  return prune(model, isPruned ? roots : [...classes, ...ownSimpleTypes]);
}
