import {
  type CallHandler,
  type ExecutionContext,
  mixin,
  type NestInterceptor,
  type OnModuleInit,
  StreamableFile,
  type Type,
  UseInterceptors,
} from '@nestjs/common';
import { map, type Observable } from 'rxjs';
import { type Bindable, build, compile, type MarshalOptions, marshal, toPlain } from '../binding/index.js';
import { bindingOf, isBound } from '../binding/internal.js';
import { JSON_TYPE, negotiate } from './negotiate.js';
import { type PlatformReply, type PlatformRequest, tellSwagger } from './platform.js';

/** The options of `@XmlReply`: those of `marshal`, and two more. A reply is always in UTF-8. */
export interface XmlReplyOptions extends Omit<MarshalOptions, 'encoding'> {
  /** Whether a client can have JSON instead. Default `true`. */
  readonly json?: boolean | undefined;
  /** The reply's own media type, such as `application/atom+xml`. It is offered before `application/xml`. */
  readonly mediaType?: string | undefined;
}

/**
 * Sends what a handler returns as XML or as JSON, whichever the client's `Accept` prefers. If it has no preference,
 * a client that sent XML gets XML, and any other gets JSON. The class is compiled when the application starts.
 *
 * ```ts
 * @Get(':id')
 * @XmlReply(Receipt)
 * find(@Param('id') id: string): Receipt {}
 * ```
 *
 * With no class, as on a whole controller, it applies to each result that is an instance of a bound class.
 */
export function XmlReply(type?: Bindable, options: XmlReplyOptions = {}): MethodDecorator & ClassDecorator {
  const { json = true, mediaType = 'application/xml', ...marshalOptions } = options;
  const described = json ? [JSON_TYPE, mediaType] : [mediaType];
  const interceptor = replyInterceptor(type, [...described, 'application/xml', 'text/xml'], marshalOptions);
  return (target: object, key?: string | symbol, descriptor?: PropertyDescriptor) => {
    UseInterceptors(interceptor)(target, key as string, descriptor as PropertyDescriptor);
    tellSwagger('apiProduces', descriptor?.value ?? target, described);
  };
}

function replyInterceptor(
  type: Bindable | undefined,
  offered: readonly string[],
  options: MarshalOptions,
): Type<NestInterceptor> {
  function send(result: unknown, request: PlatformRequest, reply: PlatformReply): unknown {
    if (typeof result !== 'object' || result === null || result instanceof StreamableFile) return result;
    if (type === undefined && !isBound(result.constructor)) return result;
    const binding = bindingOf(type ?? result.constructor);
    const mediaType = negotiate(request, offered);
    // Only on an instance does `@Exclude` hide a field.
    if (mediaType === JSON_TYPE) return toPlain(binding, build(binding, result));
    const xml = marshal(binding, result, options);
    reply.header('content-type', `${mediaType}; charset=utf-8`);
    return xml;
  }

  class XmlReplyInterceptor implements NestInterceptor, OnModuleInit {
    onModuleInit(): void {
      if (type !== undefined) compile(type, { xmlns: options.xmlns, prefixes: options.prefixes });
    }

    intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
      const request = context.switchToHttp().getRequest<PlatformRequest>();
      const reply = context.switchToHttp().getResponse<PlatformReply>();
      // A cache must not give one client the other's format.
      const vary = [reply.getHeader('vary') ?? []].flat().join(', ');
      if (!/(?:^|,)\s*accept\s*(?:,|$)/i.test(vary)) reply.header('vary', vary ? `${vary}, Accept` : 'Accept');
      return next.handle().pipe(map((result) => send(result, request, reply)));
    }
  }
  return mixin(XmlReplyInterceptor);
}
