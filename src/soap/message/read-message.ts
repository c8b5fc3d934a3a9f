import {
  AnyElement,
  type Bindable,
  fromAnyElement,
  locationOf,
  type UnmarshalOptions,
  unmarshalElement,
} from '../../binding/index.js';
import { XmlError } from '../../engine/index.js';
import { accessorsOf } from '../encoding/accessors.js';
import { GraphDecoder } from '../encoding/decoder.js';
import type { SoapMessage } from '../port.js';
import { planFor, rootNameOf } from './class-names.js';
import { type ElementName, element, errorAt, isSameName, nameText, readChildren } from './elements.js';
import { type Envelope, readToEnd } from './envelope.js';

/** The headers of a message that was received. */
export interface ReadHeaders {
  readonly declared: Record<string, object>;
  readonly others: AnyElement[];
}

/** Reads the body and the headers of one envelope as one message. */
export class MessageReader {
  #elements: AnyElement[] | undefined;
  #decoder: GraphDecoder | undefined;

  constructor(
    readonly envelope: Envelope,
    private readonly message: SoapMessage,
    private readonly options: UnmarshalOptions,
  ) {}

  /** The children of the body, as they are. */
  get elements(): AnyElement[] {
    this.#elements ??= this.envelope.readBody(readChildren);
    return this.#elements;
  }

  /** In the reply to a remote procedure call, the wrapper and the return value may have any name (SOAP 1.1 §7.1). */
  body(isRpcReply = false): object | undefined {
    const { envelope, options } = this;
    const { element: type, parts, encoded, validated = true } = this.message;
    if (parts && encoded) return this.bind(parts, element('', 'Body', ...this.elements), envelope.bodyPath);
    if (parts) return envelope.readBody((reader) => unmarshalElement(parts, reader, { ...options, schema: undefined }));
    if (type) this.#expect(rootNameOf(type), isRpcReply);
    if (type && (encoded || (isRpcReply && this.#startsOddly(type)))) {
      const wrapper = this.elements.find((each) => isSameName(each, envelope.first)) as AnyElement;
      return this.decoder.message(type, wrapper, pathOf(wrapper, envelope.bodyPath), isRpcReply);
    }
    const body =
      type && unmarshalElement(type, envelope.reader, validated ? options : { ...options, schema: undefined });
    readToEnd(envelope.reader);
    return body;
  }

  headers(blocks: readonly AnyElement[] = this.envelope.headers): ReadHeaders {
    const { headerPath } = this.envelope;
    return sortHeaders(blocks, this.message, (type, block) => this.bind(type, block, pathOf(block, headerPath)));
  }

  /** Reads an element of a header or of a fault's detail as a class. */
  bind(type: Bindable, source: AnyElement, path: string): object {
    if (this.message.encoded) return this.decoder.message(type, source, path, false);
    try {
      // A detail that was known by its `xsi:type` may have any name.
      const named = Object.assign(new AnyElement(''), source, rootNameOf(type));
      // SOAP's own attributes, such as `mustUnderstand`, are in no class.
      return fromAnyElement(type, named, { ...this.options, schema: undefined, unknown: 'ignore' });
    } catch (thrown) {
      if (!(thrown instanceof XmlError)) throw thrown;
      const inside = thrown.path?.replace(/^\/[^/]*/, '') ?? '';
      const details = { ...thrown, ...locationOf(source), path: path + inside, excerpt: undefined };
      throw new XmlError(thrown.code, thrown.reason, details);
    }
  }

  get decoder(): GraphDecoder {
    const { headers, version } = this.envelope;
    this.#decoder ??= new GraphDecoder([...headers, ...this.elements], version, this.options);
    return this.#decoder;
  }

  /** Whether a literal wrapper starts with something that is none of its parts. The decoder is not fussy about names. */
  #startsOddly(type: Bindable): boolean {
    const parts = accessorsOf(planFor(type));
    const reader = this.envelope.openBody();
    reader.nextTag();
    while (reader.next() === 'text');
    return reader.type === 'start-tag' && !parts.some((part) => isSameName(part as ElementName, reader));
  }

  #expect(name: ElementName, anyName: boolean): void {
    const { first, reader } = this.envelope;
    if (first && (anyName || isSameName(first, name))) return;
    const found = first ? `found ${nameText(first)}` : 'the body is empty';
    throw errorAt(reader, 'wrong-root', `Expected ${nameText(name)} in the body, but ${found}.`);
  }
}

/** Parts the headers that a message declares from the others. */
export function sortHeaders(
  blocks: readonly AnyElement[],
  { headers = {} }: SoapMessage,
  bind: (type: Bindable, block: AnyElement) => object,
): ReadHeaders {
  const read: ReadHeaders = { declared: {}, others: [] };
  const types = Object.entries(headers);
  for (const block of blocks) {
    const [key, type] = types.find(([, each]) => isSameName(rootNameOf(each), block)) ?? [];
    if (key !== undefined && type && !Object.hasOwn(read.declared, key)) read.declared[key] = bind(type, block);
    else read.others.push(block);
  }
  return read;
}

function pathOf({ prefix, localName }: AnyElement, parent: string): string {
  return `${parent}/${prefix ? `${prefix}:` : ''}${localName}`;
}
