// The compiler records `design:type` only if this is loaded before the class is. The lite build has no eval.
import 'reflect-metadata/lite';
import type { FieldDecorator } from '../binding/index.js';
import {
  type AllFieldOptions,
  declarationFor,
  declarationIn,
  FIELD_NAME,
  type FieldDeclaration,
} from '../binding/internal.js';
import { type Descriptor, isDescriptor, metadataOf, refuseBareUse } from './dialects.js';

// tsc gives standard decorators their metadata only if this symbol exists. esbuild and swc fall back on this very one.
(Symbol as { metadata: symbol }).metadata ??= Symbol.for('Symbol.metadata');

const PUBLIC_FIELDS_ONLY = 'Only an instance field with an ordinary name can be bound: not a static or #private one.';

/** Makes the decorator that records a field, in whichever dialect it is called. */
export function fieldDecorator(
  decorator: FieldDeclaration['decorator'],
  parameters: readonly unknown[],
): FieldDecorator<never> {
  refuseBareUse(decorator, parameters[0], parameters[1]);
  // Any other first argument is a mistaken path, and is refused as one when the class is compiled.
  const startsWithType =
    typeof parameters[0] === 'function' || (typeof parameters[0] === 'object' && parameters[0] !== null);
  const hasPath = parameters.length > 0 && (!startsWithType || typeof parameters[1] === 'string');
  const [path, type, options = {}] = (hasPath ? parameters : [FIELD_NAME, ...parameters]) as [
    string,
    unknown,
    AllFieldOptions?,
  ];
  const declaration: FieldDeclaration = { decorator, path, type, options };

  function decorate(target: unknown, key: unknown): Descriptor | undefined {
    if (key === undefined && isDescriptor(target)) {
      const { key: name = '', placement, descriptor } = target;
      const isField = placement !== 'static' && typeof name !== 'object' && typeof descriptor?.value !== 'function';
      return { ...target, finisher: (type) => record(type, name, declaration, isField) };
    }
    if (typeof key === 'object') {
      const context = key as ClassMemberDecoratorContext;
      const isField = !context.static && !context.private && context.kind !== 'method';
      record(metadataOf(context), context.name, declaration, isField);
    } else {
      const prototype = target as object;
      const designType = (): unknown => Reflect.getOwnMetadata('design:type', prototype, key as string);
      const isField = typeof target !== 'function';
      record(isField ? prototype.constructor : prototype, key as string, { ...declaration, designType }, isField);
    }
    return undefined;
  }

  return Object.assign(decorate, { declaration });
}

function record(holder: object, key: string | symbol, declaration: FieldDeclaration, isField: boolean): void {
  const { fields } = declarationIn(holder);
  const name = String(key);
  let mistake: string | undefined;
  if (!isField || typeof key === 'symbol') mistake = PUBLIC_FIELDS_ONLY;
  else if (fields.has(name)) mistake = "It has two bindings. Use one, with alternatives: @XmlPath('@name|name').";
  fields.set(name, { ...declarationFor(name, declaration), mistake });
}
