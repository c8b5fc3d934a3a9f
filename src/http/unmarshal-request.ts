import {
  type Bindable,
  type UnmarshalOptions,
  unmarshalEach,
  unmarshalStream,
  type XmlItems,
} from '../binding/index.js';
import type { InstanceOf, ItemAt } from '../binding/internal.js';
import { XmlError } from '../engine/index.js';
import { optionsCheck } from '../engine/internal.js';
import { RequestBody } from './request-body.js';
import { blameClient } from './request-error.js';
import { checkMediaType, type XmlRequest } from './request-headers.js';

/** The options of the functions that read a request. */
export interface XmlRequestOptions extends UnmarshalOptions {
  /** The most bytes that a body may have, as sent and once decompressed. Its entities may add as many. Default 1 MiB. */
  readonly maxBytes?: number | undefined;
  /** Reads the body whatever its `Content-Type`, for clients that mislabel XML. */
  readonly anyMediaType?: boolean | undefined;
}

/** Reads the body of an HTTP request into the first of several classes whose root element it has. */
export function unmarshalRequest<const Types extends readonly Bindable[]>(
  types: Types,
  request: XmlRequest,
  options?: XmlRequestOptions,
): Promise<InstanceOf<Types[number]>>;
/**
 * Reads the body of an HTTP request into an instance of a class, as it arrives. Where the client is at fault it
 * rejects with an `XmlRequestError`, which has the status and the body to reply with.
 *
 * ```ts
 * const order = await unmarshalRequest(Order, request, { maxBytes: 100_000 });
 * ```
 */
export function unmarshalRequest<T extends object>(
  type: Bindable<T>,
  request: XmlRequest,
  options?: XmlRequestOptions,
): Promise<T>;
export async function unmarshalRequest(
  type: Bindable | readonly Bindable[],
  request: XmlRequest,
  options: XmlRequestOptions = {},
): Promise<object> {
  const [body, reading] = open(request, options);
  try {
    return await unmarshalStream(type as Bindable, body, reading);
  } catch (thrown) {
    throw await abandon(body, thrown);
  }
}

/** The same as for one class, with the first of several whose root element the body has. */
export function unmarshalRequestEach<const Types extends readonly Bindable[], const Route extends string>(
  types: Types,
  field: Route,
  request: XmlRequest,
  options?: XmlRequestOptions,
): XmlItems<
  { [Index in keyof Types]: ItemAt<InstanceOf<Types[Index]>, Route> }[number],
  InstanceOf<Types[number]> | undefined
>;
/**
 * Reads the items of one list in a request's body one by one, as `unmarshalEach` does, for uploads too large to hold.
 * Raise `maxBytes` to suit. It checks the headers at once, and refuses what `unmarshalRequest` refuses.
 */
export function unmarshalRequestEach<T extends object, const Route extends `${keyof T & string}${'' | `.${string}`}`>(
  type: Bindable<T>,
  field: Route,
  request: XmlRequest,
  options?: XmlRequestOptions,
): XmlItems<ItemAt<T, Route>, T>;
export function unmarshalRequestEach(
  type: Bindable | readonly Bindable[],
  field: string,
  request: XmlRequest,
  options: XmlRequestOptions = {},
): XmlItems<unknown, unknown> {
  const [body, reading] = open(request, options);
  let items: XmlItems<unknown, unknown>;
  try {
    items = unmarshalEach(type as Bindable, field as never, body, reading);
  } catch (thrown) {
    void body.return();
    throw thrown;
  }
  return {
    get root() {
      return items.root;
    },
    async *[Symbol.asyncIterator]() {
      try {
        yield* items;
      } catch (thrown) {
        throw await abandon(body, thrown);
      }
    },
  };
}

const checkNames = /* @__PURE__ */ optionsCheck('maxBytes anyMediaType');

function open(request: XmlRequest, options: XmlRequestOptions): [RequestBody, UnmarshalOptions] {
  checkNames(options);
  const { maxBytes = 1 << 20, anyMediaType, ...reading } = options;
  if (typeof maxBytes !== 'number' || !(maxBytes >= 0)) {
    throw new XmlError('invalid-argument', `The option maxBytes is a number of bytes, not '${String(maxBytes)}'.`);
  }
  if (!anyMediaType) checkMediaType(request);
  const body = new RequestBody(request, maxBytes, reading.preventCancel);
  // By the engine's defaults, entities could make a body a hundred times the size that the service has agreed to.
  const limits = { entityExpansion: 1, entityAllowance: Math.min(maxBytes, 8 << 20), ...reading.limits };
  return [body, { ...reading, limits }];
}

async function abandon(body: RequestBody, thrown: unknown): Promise<unknown> {
  const error = blameClient(body.explain(thrown));
  await body.return();
  return error;
}
