import {
  AnyElement,
  type Bindable,
  type Binding,
  defineBinding,
  fromAnyElement,
  unmarshalEach,
} from '../../binding/index.js';
import { XmlTag } from '../../decorators/index.js';
import { XmlError } from '../../engine/index.js';
import { type Chunk, charsetOf } from '../../engine/internal.js';
import { rootNameOf } from '../message/class-names.js';
import { isSameName } from '../message/elements.js';
import { Envelope } from '../message/envelope.js';
import { sortHeaders } from '../message/read-message.js';
import { VERSIONS } from '../versions.js';
import { collect, isMultipart } from '../wire/packet.js';
import type { Call } from './call.js';
import { withClientAdvice } from './reply-advice.js';

/** An envelope around the output of one operation. */
class Reply {
  /** Bound only so that it is not reported as unknown. */
  header?: AnyElement;
  body!: object;
}

const replies = new WeakMap<Bindable, Binding<Reply>>();

function replyBinding(type: Bindable): Binding<Reply> {
  const { namespace, localName } = rootNameOf(type);
  const prefixes = { a: VERSIONS['1.1'].envelope, b: VERSIONS['1.2'].envelope, m: namespace };
  const name = namespace === '' ? localName : `m:${localName}`;
  const fields = {
    header: XmlTag('a:Header|b:Header', () => AnyElement, { optional: true }),
    body: XmlTag(`a:Body/${name}|b:Body/${name}`, () => type),
  };
  const binding = replies.get(type) ?? defineBinding(Reply, { root: 'a:Envelope|b:Envelope', prefixes, fields });
  replies.set(type, binding);
  return binding;
}

/**
 * Makes a call, and hands out the items of one list in its reply. The limits of time and size apply to each item, and
 * the clock stops while the caller has one.
 */
export async function* streamList(start: () => Call, route: string, input: unknown): AsyncGenerator<unknown> {
  const call = start();
  const { exchange, operation, client } = call;
  let rest: AsyncGenerator<Chunk> | undefined;
  try {
    const { element, parts, encoded } = operation.output ?? {};
    const type = element ?? parts;
    if (type === undefined) throw new XmlError('invalid-argument', `${call.name} has no reply with a list.`);
    // This refuses a route that leads to no list, before anything is sent.
    unmarshalEach(type, route as never, '');
    const response = await call.send(input);
    const contentType = response.headers.get('content-type') ?? '';
    rest = exchange.chunks(response);
    // References and attachments may come after the items, and a hook or a schema must pass the whole before any is used.
    const mayStream = element && !encoded && !isMultipart(contentType) && !client.onReceive && !client.schema;
    const head: Uint8Array[] = [];
    const envelope = mayStream && response.ok ? await readHead(rest, head, charsetOf(contentType)) : undefined;
    const chunks = concat(head, rest);
    if (!envelope || !isSameName(envelope.first, rootNameOf(type))) {
      yield* itemsAt(await call.receive(response, chunks), route.split('.'));
      return;
    }
    if (call.options.onHeaders) {
      const bind = (header: Bindable, block: AnyElement) =>
        fromAnyElement(header, block, { ...call.reading, unknown: 'ignore' });
      const { declared, others } = sortHeaders(envelope.headers, operation.output ?? {}, bind);
      call.options.onHeaders(declared, others);
    }
    const reading = { ...call.reading, encoding: charsetOf(contentType) };
    try {
      for await (const item of unmarshalEach(replyBinding(type), `body.${route}`, chunks, reading)) {
        exchange.throwIfAborted();
        exchange.pause();
        yield item;
        exchange.restart();
      }
    } catch (thrown) {
      throw withClientAdvice(thrown, client);
    }
  } catch (thrown) {
    exchange.throwIfAborted();
    throw thrown;
  } finally {
    exchange.close();
    await rest?.return(undefined);
  }
}

/** Reads chunks into `head` until they show the body's first element. A reply that is no envelope is read to its end. */
async function readHead(
  chunks: AsyncIterator<Chunk>,
  head: Uint8Array[],
  charset: string | undefined,
): Promise<Envelope | undefined> {
  let [size, tried] = [0, 0];
  for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
    head.push(await collect([next.value]));
    size += next.value.length;
    // Trying only now and then keeps a long head linear.
    if (size > 4096 && size < tried * 1.5) continue;
    tried = size;
    try {
      return new Envelope({ xml: await collect(head), charset });
    } catch {
      // It may only be cut short. If it is wrong, reading the whole says how.
    }
  }
  return undefined;
}

async function* concat(head: readonly Chunk[], rest: AsyncIterable<Chunk>): AsyncGenerator<Chunk> {
  yield* head;
  yield* rest;
}

function itemsAt(body: unknown, keys: readonly string[]): unknown[] {
  return keys.reduce<unknown[]>(
    (owners, key) => owners.flatMap((owner) => (owner as Record<string, unknown> | null | undefined)?.[key] ?? []),
    [body],
  );
}
