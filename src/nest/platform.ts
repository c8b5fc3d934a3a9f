import type { XmlRequest } from '../http/index.js';

/** What we use of a request of Express or Fastify. */
export interface PlatformRequest {
  readonly headers: Readonly<Record<string, string | undefined>>;
  /** In Fastify, Node's own request. */
  readonly raw?: XmlRequest;
  body?: unknown;
}

/** What we use of a reply of Express or Fastify. */
export interface PlatformReply {
  header(name: string, value: string): unknown;
  getHeader(name: string): unknown;
}

interface Fastify {
  hasContentTypeParser(type: string | RegExp): boolean;
  addContentTypeParser(
    type: string | RegExp,
    parser: (request: unknown, body: unknown, done: (error: null) => void) => void,
  ): void;
}

const XML_TYPES = ['application/xml', 'text/xml', /^[^;]+\+xml\s*(?:;|$)/];

/** Fastify refuses a media type that it has no parser for. This one leaves the body unread, to be streamed. */
export function admitXmlBodies(server: unknown): void {
  const fastify = server as Partial<Fastify> | undefined;
  if (fastify?.addContentTypeParser === undefined) return;
  for (const type of XML_TYPES) {
    if (!fastify.hasContentTypeParser?.(type))
      fastify.addContentTypeParser(type, (_request, _body, done) => done(null));
  }
}

/** Tells `@nestjs/swagger` a handler's media types, as `@ApiConsumes` or `@ApiProduces` would, without loading it. */
export function tellSwagger(key: 'apiConsumes' | 'apiProduces', target: object, mediaTypes: readonly string[]): void {
  if (!Reflect.hasOwnMetadata(`swagger/${key}`, target)) Reflect.defineMetadata(`swagger/${key}`, mediaTypes, target);
}
