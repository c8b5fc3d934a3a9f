import { AnyElement, type Bindable, type Class, type QName, toAnyElement } from '../../binding/index.js';
import { bindingFor, bindingOf } from '../../binding/internal.js';
import { XML_NAMESPACE } from '../../engine/internal.js';
import { encodeMessage } from '../encoding/encoder.js';
import type { SoapFault } from '../fault.js';
import type { SoapOperation, SoapVersion } from '../port.js';
import { VERSIONS } from '../versions.js';
import { element, qualify, withAttribute, writeElements } from './elements.js';

/** The codes of SOAP 1.2 (Part 1 §5.4.6), by the names that `SoapFault` gives them. */
const CODES_1_2 = new Map([
  ['Client', 'Sender'],
  ['Server', 'Receiver'],
  ...['Sender', 'Receiver', 'MustUnderstand', 'VersionMismatch', 'DataEncodingUnknown'].map((it) => [it, it] as const),
]);

/** The code that a fault has in SOAP 1.2, where a code of the service's own can only be a subcode. */
export function standardCode({ code, codeNamespace }: SoapFault): string {
  return (codeNamespace === undefined ? CODES_1_2.get(code.split('.')[0]) : 'Sender') ?? 'Receiver';
}

/** The XML of a `Fault` element. */
export function writeFault(version: SoapVersion, fault: SoapFault, operation: SoapOperation | undefined): string {
  const { envelope } = VERSIONS[version];
  const { reason, actor, codeNamespace } = fault;
  const code = { namespace: codeNamespace ?? envelope, localName: fault.code };
  const details = fault.details.map((detail) => detailElement(detail, version, operation));
  const soap = (name: string, ...children: (AnyElement | string | undefined)[]) =>
    element(envelope, `soap:${name}`, ...children);
  const holding = (owner: AnyElement, name: QName): AnyElement => {
    owner.children.push(qualify(owner, { ...name, prefix: name.namespace === envelope ? 'soap' : name.prefix }));
    return owner;
  };

  if (version === '1.1') {
    const children = [
      holding(element('', 'faultcode'), code),
      element('', 'faultstring', reason),
      actor === undefined ? undefined : element('', 'faultactor', actor),
      details.length > 0 ? element('', 'detail', ...details) : undefined,
    ];
    return writeElements([soap('Fault', ...children)]);
  }
  const isStandard = codeNamespace === undefined && CODES_1_2.has(fault.code);
  const subcode = [...(isStandard ? [] : [code]), ...fault.subcodes].reduceRight<AnyElement | undefined>(
    (inner, name) => soap('Subcode', holding(soap('Value'), name), inner),
    undefined,
  );
  const children = [
    soap('Code', soap('Value', `soap:${standardCode(fault)}`), subcode),
    soap('Reason', withAttribute(soap('Text', reason), 'xml:lang', 'en', XML_NAMESPACE)),
    actor === undefined ? undefined : soap('Role', actor),
    details.length > 0 ? soap('Detail', ...details) : undefined,
  ];
  return writeElements([soap('Fault', ...children)]);
}

function detailElement(detail: object, version: SoapVersion, operation: SoapOperation | undefined): AnyElement {
  if (detail instanceof AnyElement) return detail;
  const own = detail.constructor as Class;
  const declared = Object.values(operation?.faults ?? {});
  const fits = (type: Bindable): boolean => own !== Object && bindingFor(bindingOf(type), detail) !== undefined;
  const type = declared.includes(own) ? own : (declared.find(fits) ?? own);
  return operation?.input.encoded ? encodeMessage(type, detail, version) : toAnyElement(type, detail);
}
