import type { AnyElement } from '../../binding/index.js';
import { XmlReader, type XmlReadOptions } from '../../engine/index.js';
import type { SoapVersion } from '../port.js';
import { VERSIONS, versionOf } from '../versions.js';
import { type ElementName, errorAt, isSameName, isTrue, nameText, readChildren } from './elements.js';

/** The XML of a message that was received. */
export interface ReceivedXml {
  readonly xml: string | Uint8Array;
  readonly charset?: string | undefined;
}

/** Moves a new reader to the root element. SOAP allows no DOCTYPE (1.1 §3, 1.2 Part 1 §5), so no entity is expanded. */
export function openRoot({ xml, charset }: ReceivedXml, options: XmlReadOptions = {}): XmlReader {
  const limits = { valueSize: Number.POSITIVE_INFINITY, entityExpansion: 1, entityAllowance: 1 << 16 };
  const reader = new XmlReader(xml, { ...options, limits, encoding: typeof xml === 'string' ? undefined : charset });
  while (reader.nextToken() !== 'start-tag') {
    if (reader.type === 'doctype') throw errorAt(reader, 'invalid-doctype', 'A SOAP message must not have a DOCTYPE.');
  }
  return reader;
}

/** An envelope that has been read up to the start of its body's first element. */
export class Envelope {
  readonly version: SoapVersion;
  /** The children of `Header`. */
  readonly headers: AnyElement[] = [];
  readonly headerPath: string;
  readonly bodyPath: string;
  /** It stands at the start tag of `first`, or at the end of an empty body. */
  readonly reader: XmlReader;
  /** The name of the body's first element. */
  readonly first: ElementName | undefined;
  readonly #received: ReceivedXml;

  constructor(received: ReceivedXml, options?: XmlReadOptions) {
    this.#received = received;
    const reader = openRoot(received, options);
    const version = reader.localName === 'Envelope' ? versionOf(reader.namespace) : undefined;
    if (version === undefined) {
      throw errorAt(reader, 'not-an-envelope', `Expected a SOAP Envelope, but the root is ${nameText(reader)}.`);
    }
    this.version = version;
    this.reader = reader;
    reader.nextTag();
    this.headerPath = reader.path;
    if (this.#isAt('Header')) {
      this.headers = readChildren(reader);
      reader.nextTag();
    }
    if (!this.#isAt('Body')) {
      const found = reader.type === 'start-tag' ? nameText(reader) : 'the end of the envelope';
      throw errorAt(reader, 'missing-field', `Expected the envelope's Body, but found ${found}.`);
    }
    this.bodyPath = reader.path;
    // In SOAP encoding, values that are only referred to may come first (1.1 §5.6).
    const { encoding } = VERSIONS[version];
    while (reader.nextTag() === 'start-tag' && !isTrue(reader.attribute('root', encoding) ?? '1')) reader.skipSubTree();
    this.first = reader.type === 'start-tag' ? { namespace: reader.namespace, localName: reader.localName } : undefined;
  }

  get isFault(): boolean {
    return isSameName(this.first, { namespace: VERSIONS[this.version].envelope, localName: 'Fault' });
  }

  /** Another reader, which stands at the body's start tag. */
  openBody(): XmlReader {
    const reader = openRoot(this.#received);
    while (reader.nextTag() && reader.localName !== 'Body') reader.skipSubTree();
    return reader;
  }

  /** Reads the body from its start tag, with a reader of its own, and then checks the rest of the envelope. */
  readBody<Result>(read: (reader: XmlReader) => Result): Result {
    const reader = this.openBody();
    const result = read(reader);
    readToEnd(reader);
    return result;
  }

  #isAt(localName: string): boolean {
    const { reader, version } = this;
    return reader.type === 'start-tag' && isSameName(reader, { namespace: VERSIONS[version].envelope, localName });
  }
}

/** Checks that the rest of a document is well-formed, so that a message that was cut short is not taken for whole. */
export function readToEnd(reader: XmlReader): void {
  for (const type of reader) if (type === 'start-tag') reader.skipSubTree();
}

/** Whether a document's root is an envelope, whatever is wrong further on. */
export function startsEnvelope(received: ReceivedXml): boolean {
  try {
    const { localName, namespace } = openRoot(received);
    return localName === 'Envelope' && versionOf(namespace) !== undefined;
  } catch {
    return false;
  }
}
