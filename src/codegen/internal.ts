// What the layers above may use of the generator. It reads no files, so the playground can load it in a browser.

export { decoratorFor, optionsFor } from './field-options.js';
export { buildModel } from './infer/build-model.js';
export { Observer } from './infer/observer.js';
export type { CaseModel, ClassModel, FieldModel, Model, TypeModel } from './model.js';
export { isChoice, isList, isName, nameKey } from './model-queries.js';
export { NamePool, pascalCase } from './passes/identifiers.js';
export { RESERVED_IDENTIFIERS } from './passes/reserved-names.js';
export { render } from './render.js';
