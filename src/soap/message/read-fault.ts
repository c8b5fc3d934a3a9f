import type { AnyElement, Bindable, QName, UnmarshalOptions } from '../../binding/index.js';
import { XmlError } from '../../engine/index.js';
import { warningOf, XML_NAMESPACE } from '../../engine/internal.js';
import { SoapFault, type SoapFaultOptions } from '../fault.js';
import type { SoapOperation } from '../port.js';
import { versionOf } from '../versions.js';
import { rootNameOf, typeNameFor, withSubtypes } from './class-names.js';
import { childNamed, childrenOf, isSameName, resolveQName, xsiTypeOf } from './elements.js';
import type { Envelope } from './envelope.js';
import { MessageReader } from './read-message.js';

/** The fault in an envelope's body, in the form of either version: some services mix the two. */
export function readFault(envelope: Envelope, operation: SoapOperation, options: UnmarshalOptions): SoapFault {
  const { encoded } = operation.output ?? operation.input;
  const reader = new MessageReader(envelope, { encoded }, options);
  const fault = reader.elements.find((each) => isSameName(each, envelope.first));
  const child = (...names: string[]) => names.map((name) => childNamed(fault, name)).find(Boolean);

  const [code, ...subcodes] = codesOf(child('faultcode', 'Code'));
  const texts = childrenOf(child('Reason'));
  const english = texts.find((text) => text.attribute('lang', XML_NAMESPACE)?.startsWith('en'));
  const reason = (english ?? texts[0] ?? child('faultstring', 'Reason'))?.text.trim();

  const holder = child('detail', 'Detail');
  const typed: object[] = [];
  const untyped: AnyElement[] = [];
  for (const entry of childrenOf(holder)) {
    try {
      const type = classOf(encoded ? reader.decoder.resolve(entry, '') : entry, operation);
      // node-soap, like services that are written by hand, puts a detail in any namespace.
      const misplaced = Object.values(operation.faults ?? {}).find(
        (it) => rootNameOf(it).localName === entry.localName,
      );
      const path = `${envelope.bodyPath}/Fault/detail/${entry.localName}`;
      if (type) typed.push(reader.bind(type, entry, path));
      else if (misplaced) typed.push(reader.decoder.message(misplaced, entry, path, false));
      else untyped.push(entry);
    } catch (thrown) {
      // A detail that breaks its schema must not hide the fault.
      if (!(thrown instanceof XmlError)) throw thrown;
      options.onWarning?.(warningOf(thrown.code, thrown.reason, thrown));
      untyped.push(entry);
    }
  }
  // PHP and others put plain text in the detail.
  if (holder && typed.length + untyped.length === 0 && holder.text.trim() !== '') untyped.push(holder);
  return new SoapFault(reason || 'The service sent a fault with no reason.', {
    code: code && commonCode(code),
    subcodes,
    actor: child('faultactor', 'Role', 'Node')?.text.trim() || undefined,
    detail: [...typed, ...untyped],
  });
}

function codesOf(code: AnyElement | undefined): QName[] {
  if (code === undefined) return [];
  const value = childNamed(code, 'Value') ?? code;
  return [resolveQName(value, value.text), ...codesOf(childNamed(code, 'Subcode'))];
}

function commonCode(code: QName): SoapFaultOptions['code'] {
  if (code.namespace !== '' && versionOf(code.namespace) === undefined) return code;
  return (code.localName === 'Sender' ? 'Client' : code.localName === 'Receiver' ? 'Server' : code.localName) as never;
}

/** The declared class of a detail. Axis and .NET name an encoded one as they like, and tell it by `xsi:type`. */
function classOf(entry: AnyElement, { faults = {} }: SoapOperation): Bindable | undefined {
  const types = Object.values(faults);
  const xsiType = xsiTypeOf(entry);
  const hasType = (type: Bindable): boolean => xsiType !== undefined && isSameName(typeNameFor(type), xsiType);
  const named = types.filter((type) => isSameName(rootNameOf(type), entry));
  return (
    named.find(hasType) ??
    (named.length > 1 ? undefined : named[0]) ??
    types.find(hasType) ??
    types.find((type) => withSubtypes(type).some(hasType)) ??
    named[0]
  );
}
