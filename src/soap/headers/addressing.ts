import type { AnyElement } from '../../binding/index.js';
import { element } from '../message/elements.js';
import type { SoapPort } from '../port.js';

type AddressingVersion = NonNullable<SoapPort['addressing']>;

/** For each version of WS-Addressing: its namespace, and the URIs in it of "this connection" and of a fault's action. */
const ADDRESSING = {
  '1.0': { namespace: 'http://www.w3.org/2005/08/addressing', anonymous: '/anonymous', fault: '/soap/fault' },
  '2004/08': {
    namespace: 'http://schemas.xmlsoap.org/ws/2004/08/addressing',
    anonymous: '/role/anonymous',
    fault: '/fault',
  },
};

/** The version of WS-Addressing that a header belongs to, if any. */
export function addressingOf(header: AnyElement): AddressingVersion | undefined {
  return (['1.0', '2004/08'] as const).find((version) => ADDRESSING[version].namespace === header.namespace);
}

/** The WS-Addressing headers of a request. */
export function requestAddressing(version: AddressingVersion, action: string, url: string): AnyElement[] {
  const { namespace, anonymous } = ADDRESSING[version];
  return [
    element(namespace, 'wsa:Action', action),
    element(namespace, 'wsa:MessageID', `urn:uuid:${crypto.randomUUID()}`),
    element(namespace, 'wsa:ReplyTo', element(namespace, 'wsa:Address', namespace + anonymous)),
    element(namespace, 'wsa:To', url),
  ];
}

/** One of the WS-Addressing headers of a message. */
export function addressingHeader(headers: readonly AnyElement[], localName: string): AnyElement | undefined {
  return headers.find((header) => header.localName === localName && addressingOf(header));
}

/** The WS-Addressing headers of the reply to a request that had them. With no `action`, the reply is a fault. */
export function replyAddressing(request: readonly AnyElement[], action: string | undefined): AnyElement[] {
  const asked = addressingHeader(request, 'Action');
  if (asked === undefined) return [];
  const { namespace, fault } = ADDRESSING[addressingOf(asked) as AddressingVersion];
  const id = addressingHeader(request, 'MessageID')?.text.trim();
  const relation = id ? [element(namespace, 'wsa:RelatesTo', id)] : [];
  return [element(namespace, 'wsa:Action', action ?? namespace + fault), ...relation];
}
