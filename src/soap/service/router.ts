import { quote } from '../../engine/internal.js';
import { accessorsOf } from '../encoding/accessors.js';
import { planFor, rootNameOf } from '../message/class-names.js';
import { type ElementName, errorAt, isSameName, nameText } from '../message/elements.js';
import type { Envelope } from '../message/envelope.js';
import type { SoapMessage, SoapPort } from '../port.js';

/** The name of the operation that a request is for, by its body's element and by its action. */
export function route({ operations }: SoapPort, { first, reader }: Envelope, action: string): string {
  const names = Object.keys(operations);
  const hasAction = (name: string): boolean =>
    [operations[name].action, operations[name].input.action].includes(action);
  const byAction = action === '' ? [] : names.filter(hasAction);
  const candidates = byAction.length > 0 ? byAction : names;
  // A gateway may have let the request in by its action, so the body cannot choose an operation that has another.
  let fitting = candidates.filter((name) => startsWith(operations[name].input, first));
  if (fitting.length > 1 && action === '') fitting = fitting.filter((name) => !operations[name].action);
  if (fitting.length === 1) return fitting[0];

  const body = first ? `the element ${nameText(first)}` : 'an empty body';
  if (candidates.some((name) => startsWith(operations[name].input, first))) {
    throw errorAt(reader, 'wrong-root', `Several operations take ${body}. Send the SOAP action of one of them.`);
  }
  const expected = candidates
    .flatMap((name) => firstNames(operations[name].input))
    .filter(({ localName }) => candidates.length === 1 || localName.toLowerCase() === first?.localName.toLowerCase());
  const subject = byAction.length > 0 ? `The action ${quote(action, 200)} does not take` : 'No operation takes';
  const hint = expected.length > 0 ? ` Expected ${nameText(expected[0])}.` : '';
  throw errorAt(reader, 'wrong-root', `${subject} ${body}.${hint}`);
}

function startsWith(input: SoapMessage, first: ElementName | undefined): boolean {
  const names = firstNames(input);
  return first === undefined ? names.length === 0 : names.some((name) => isSameName(name, first));
}

/** The elements that a message's body may start with. */
function firstNames({ element, parts }: SoapMessage): ElementName[] {
  if (parts === undefined) return element ? [rootNameOf(element)] : [];
  return accessorsOf(planFor(parts)).map(({ namespace, localName = '' }) => ({ namespace, localName }));
}
