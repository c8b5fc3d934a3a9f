import { xs } from '../../binding/index.js';
import { attempt, parseRaw, Refusal } from '../../binding/internal.js';
import { type Attribute, type Document, messageOf, quote } from '../../engine/internal.js';
import { isDerived, type SchemaType } from '../model/declarations.js';
import type { SchemaModel } from '../model/schema-model.js';
import { namespaceText } from '../names.js';
import type { Problems } from './problems.js';
import type { Values } from './values.js';

/** What `namedType` needs of a validation. */
interface Validation {
  readonly document: Document;
  readonly model: SchemaModel;
  readonly values: Values;
  readonly problems: Problems;
}

/**
 * The type that an element's `xsi:type` names, if there is one (Structures §3.3.4, clause 4). If it may not stand for
 * the declared type, that is reported, and the content is still checked by it, since that is what the sender meant.
 */
export function namedType(validation: Validation, attribute: Attribute, declared: SchemaType, blocked: number) {
  const { document, model, values, problems } = validation;
  const text = document.valueOf(attribute);
  const name = attempt(() => parseRaw(xs.QName, text, values));
  if (name instanceof Refusal) {
    values.refuse(text, messageOf(name.error), attribute);
    return undefined;
  }
  const type = model.findType(name.namespace, name.localName);
  if (type && isDerived(type, declared, blocked | declared.blocked)) return type;
  const base = declared.localName ? `"${declared.localName}"` : `the type of <${document.current.name.text}>`;
  let finding = `names no type that the schema has in ${namespaceText(name.namespace)}`;
  if (type) finding = isDerived(type, declared, 0) ? 'is blocked by the schema here' : 'is not allowed here';
  const reason = `The xsi:type ${quote(text)} ${finding}. Expected ${base}, or a type derived from it that is not blocked.`;
  problems.report('unknown-type', reason, attribute);
  return type;
}
