import { XmlError } from '../../engine/index.js';
import { messageOf } from '../../engine/internal.js';
import type { Binding } from '../model/binding.js';
import type { Instance } from './field.js';

/** Whether the constructor of a class, or of one that it extends, declares parameters. */
export function declaresParameters(type: unknown): boolean {
  return typeof type === 'function' && (type.length > 0 || declaresParameters(Object.getPrototypeOf(type)));
}

/** `new Class()`. A constructor may declare parameters, as long as it does not fail without them. */
export function construct({ type, name }: Binding): Instance {
  try {
    return new (type as new () => Instance)();
  } catch (cause) {
    if (!declaresParameters(type)) throw cause;
    const reason = `The constructor of ${name} needs arguments: new ${name}() failed with "${messageOf(cause)}".`;
    const advice = 'Give its parameters defaults, or pass it the values with the class option construct.';
    throw new XmlError('invalid-model', reason, { field: name, advice, cause });
  }
}
