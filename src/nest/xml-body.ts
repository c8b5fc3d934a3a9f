import {
  Body,
  type CallHandler,
  type ExecutionContext,
  HttpException,
  Inject,
  mixin,
  type NestInterceptor,
  type OnModuleInit,
  Optional,
  type Type,
  UseInterceptors,
} from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { Observable } from 'rxjs';
import { type Bindable, type Class, compile } from '../binding/index.js';
import { Binding } from '../binding/internal.js';
import { XmlError } from '../engine/index.js';
import { XmlRequestError, type XmlRequestOptions } from '../http/index.js';
import { hasJsonBody, JSON_TYPE } from './negotiate.js';
import { admitXmlBodies, type PlatformReply, type PlatformRequest, tellSwagger } from './platform.js';
import { readJsonBody, readXmlBody } from './read-body.js';
import { restoringPipe, viewClassOf } from './validation-view.js';

/** The options of `@XmlBody`: those of `unmarshalRequest`, and one more. */
export interface XmlBodyOptions extends XmlRequestOptions {
  /** Whether a JSON body is taken too. Default `true`. */
  readonly json?: boolean | undefined;
}

/**
 * Gives a handler's parameter the request's body, XML or JSON, as an instance of a class. The class is compiled when
 * the application starts, and a `ValidationPipe` checks the instance as it would a `@Body()`.
 *
 * ```ts
 * @Post()
 * create(@XmlBody(OrderDto) order: OrderDto) {}
 * ```
 *
 * With `emitDecoratorMetadata`, the class may be left out.
 */
export function XmlBody(type?: Bindable, options: XmlBodyOptions = {}): ParameterDecorator {
  return (controller, key, index) => {
    const method = key as string;
    const parameterTypes: unknown[] = [...(Reflect.getMetadata('design:paramtypes', controller, method) ?? [])];
    const bound = type ?? (parameterTypes[index] as Class | undefined);
    if (bound === undefined || bound === Object) {
      const field = `${controller.constructor.name}.${method}`;
      throw new XmlError('invalid-model', 'The class of the body is not known. Write @XmlBody(Class).', { field });
    }
    const dto = bound instanceof Binding ? bound.type : bound;
    parameterTypes[index] = viewClassOf(dto, bound);
    Reflect.defineMetadata('design:paramtypes', parameterTypes, controller, method);
    const handler = Object.getOwnPropertyDescriptor(controller, method) as PropertyDescriptor;
    UseInterceptors(bodyInterceptor(bound, options))(controller, method, handler);
    Body(restoringPipe(dto))(controller, method, index);
    tellSwagger('apiConsumes', handler.value, ['application/xml', ...(options.json === false ? [] : [JSON_TYPE])]);
  };
}

/** Interceptors run after guards and before pipes, so no body is read for a client that a guard turns away. */
function bodyInterceptor(type: Bindable, { json = true, ...options }: XmlBodyOptions): Type<NestInterceptor> {
  class XmlBodyInterceptor implements NestInterceptor, OnModuleInit {
    constructor(private readonly host?: HttpAdapterHost) {}

    onModuleInit(): void {
      compile(type, options);
      admitXmlBodies(this.host?.httpAdapter?.getInstance());
    }

    async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
      const request = context.switchToHttp().getRequest<PlatformRequest>();
      try {
        const isJson = json && hasJsonBody(request);
        request.body = isJson ? readJsonBody(type, request.body, options) : await readXmlBody(type, request, options);
      } catch (error) {
        if (!(error instanceof XmlRequestError)) throw error;
        const reply = context.switchToHttp().getResponse<PlatformReply>();
        for (const [name, value] of Object.entries(error.headers)) reply.header(name, value);
        throw new HttpException(error.toJSON(), error.status, { cause: error });
      }
      return next.handle();
    }
  }
  Inject(HttpAdapterHost)(XmlBodyInterceptor, undefined, 0);
  Optional()(XmlBodyInterceptor, undefined, 0);
  return mixin(XmlBodyInterceptor);
}
