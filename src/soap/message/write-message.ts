import { AnyElement, type Bindable, build, marshal, type UnmarshalOptions } from '../../binding/index.js';
import { bindingFor, bindingOf, buildStrictly, isObject } from '../../binding/internal.js';
import { encodeMessage } from '../encoding/encoder.js';
import type { SoapMessage, SoapVersion } from '../port.js';
import { VERSIONS } from '../versions.js';
import { childrenOf, writeElements } from './elements.js';

/** What goes into an envelope. */
export interface MessageContent {
  readonly body: unknown;
  /** The declared headers by name. Other keys are passed over. */
  readonly headers: object;
  /** Instances of root classes, and `AnyElement`s. */
  readonly otherHeaders: readonly object[];
  /** A literal may have no key but its fields. A reply need not be strict, so that a database row can be one. */
  readonly isStrict?: boolean;
}

/** An envelope to send. */
export interface WrittenMessage {
  readonly xml: string;
  /** The objects that were written, in which MTOM finds the binary values. */
  readonly objects: readonly object[];
}

const FRAGMENT = { declaration: false, doctype: false } as const;

/** Writes a message as an envelope. */
export function writeMessage(
  version: SoapVersion,
  message: SoapMessage,
  content: MessageContent,
  { schema }: Pick<UnmarshalOptions, 'schema'> = {},
): WrittenMessage {
  const { element, parts, encoded, validated = true } = message;
  const objects = [...content.otherHeaders];
  const instanceOf = (type: Bindable, value: unknown): object => {
    objects.push(toInstance(type, value, content.isStrict));
    return objects[objects.length - 1];
  };
  const write = (type: Bindable, value: unknown): string =>
    encoded
      ? writeElements([encodeMessage(type, instanceOf(type, value), version)])
      : marshal(type, instanceOf(type, value), FRAGMENT);

  const declared = Object.entries(message.headers ?? {}).map(([key, type]) => {
    const value = (content.headers as Record<string, unknown>)[key];
    return value == null ? '' : write(type, value);
  });
  const header = [...content.otherHeaders.map(writeObject), ...declared].join('');
  if (parts === undefined) {
    const xml = element ? write(element, content.body) : '';
    const [problem] = element && validated && !encoded ? (schema?.validate(xml) ?? []) : [];
    if (problem) throw problem;
    return { xml: writeEnvelope(version, header, xml), objects };
  }
  const instance = instanceOf(parts, content.body);
  if (encoded) {
    const elements = childrenOf(encodeMessage(parts, instance, version, true));
    return { xml: writeEnvelope(version, header, writeElements(elements)), objects };
  }
  const body = marshal(parts, instance, { ...FRAGMENT, root: `[${VERSIONS[version].envelope}]Body` });
  return { xml: enclose(version, header, body), objects };
}

/** An envelope around the XML of headers and of a body's content. */
export function writeEnvelope(version: SoapVersion, header: string, content: string): string {
  return enclose(version, header, `<soap:Body>${content}</soap:Body>`);
}

/** The XML of an `AnyElement` or of an instance of a root class. */
export function writeObject(object: object): string {
  return object instanceof AnyElement ? writeElements([object]) : marshal(object, FRAGMENT);
}

/** The envelope declares no default namespace, so the XML inside it means what it meant alone. */
function enclose(version: SoapVersion, header: string, body: string): string {
  const start = `<?xml version="1.0" encoding="UTF-8"?><soap:Envelope xmlns:soap="${VERSIONS[version].envelope}">`;
  return `${start}${header && `<soap:Header>${header}</soap:Header>`}${body}</soap:Envelope>`;
}

/** An instance of another class, such as a request that is sent back as the reply, counts as a literal. */
function toInstance(type: Bindable, value: unknown = {}, isStrict = false): object {
  const isOtherClass = isObject(value) && bindingFor(bindingOf(type), value) === undefined;
  return (isStrict ? buildStrictly : build)(type, (isOtherClass ? { ...value } : value) as never);
}
