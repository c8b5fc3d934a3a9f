import { XML_NAMESPACE } from '../../engine/internal.js';
import { Components, type ElementNode, globalName, type LoadedSchemas, SimpleTypeNode } from '../../schema/internal.js';
import type { ClassModel, Model } from '../model.js';
import { addNilFields, buildFields, keepNilAttributes } from './build-fields.js';
import { declareRoots, likelyRoots, nameAfterElements, namedRoots } from './choose-roots.js';
import { ComplexTypes } from './complex-types.js';
import type { Element } from './content.js';
import { setInitialValues } from './initial-values.js';
import { loosenInheritance } from './loosen-inheritance.js';
import { prune } from './prune.js';
import { isBuiltIn, SimpleTypes } from './simple-types.js';

/** The elements of a WSDL's messages. Each is a root, whatever else is. */
export interface MessageRoots {
  /** References to global elements, and declarations. */
  readonly elements: readonly ElementNode[];
  /** Is filled with the class of each. */
  readonly classes: Map<ElementNode, ClassModel>;
  /** Whether the types of a namespace are generated even if nothing uses them. */
  isWanted(namespace: string): boolean;
}

/** Turns schemas into the intermediate model. With `rootNames`, it has only what those elements need. */
export function translateSchemas(loaded: LoadedSchemas, rootNames: readonly string[], messages?: MessageRoots): Model {
  const components = new Components(loaded);
  const simpleTypes = new SimpleTypes(components);
  const complexTypes = new ComplexTypes(components, simpleTypes);
  const globals = components.elements.all.map((node) => complexTypes.elements.of(node));
  const messageElements = (messages?.elements ?? []).map((node) =>
    complexTypes.elements.of(node.ref ? components.elements.find(node.ref, node) : node),
  );
  for (const node of components.types.all) {
    if (isBuiltIn(globalName(node))) continue;
    if (node instanceof SimpleTypeNode) simpleTypes.global(node);
    else complexTypes.of(node);
  }
  complexTypes.complete();

  const { prefixes } = components;
  const isPruned = rootNames.length > 0;
  const isWanted = (namespace: string): boolean => messages?.isWanted(namespace) ?? true;
  // In a WSDL, an element of a simple type that is in no message is no document. WCF declares dozens.
  const isLikely = ({ name, type }: Element): boolean =>
    !messages || (type.kind === 'class' && isWanted(name.namespace));
  const chosen = isPruned
    ? namedRoots(globals, rootNames, prefixes)
    : likelyRoots(globals, loaded.ownNamespaces, complexTypes).filter(isLikely);
  const rootElements = [...new Set([...messageElements, ...chosen])];
  nameAfterElements(globals);
  const roots = declareRoots(rootElements, complexTypes);
  messages?.elements.forEach((node, index) => {
    messages.classes.set(node, roots[rootElements.indexOf(messageElements[index])]);
  });
  const types = [...complexTypes.byClass.values()];
  loosenInheritance(types, complexTypes.elements.all);
  keepNilAttributes(complexTypes.byClass, complexTypes.elements.all);
  buildFields(types);
  addNilFields(roots.filter((_, index) => rootElements[index].nillable));

  const classes = [...new Set([...roots, ...complexTypes.byClass.keys()])];
  setInitialValues(classes);
  const model = { classes, simpleTypes: simpleTypes.declared, prefixes, refusesRepeats: true };
  const ownSimpleTypes = simpleTypes.declared.filter(({ namespace }) => namespace !== XML_NAMESPACE);
  return prune(
    model,
    isPruned ? roots : [...roots, ...[...classes, ...ownSimpleTypes].filter(({ namespace }) => isWanted(namespace))],
  );
}
