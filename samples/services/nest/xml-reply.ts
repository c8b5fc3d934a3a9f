import { type CallHandler, type ExecutionContext, type NestInterceptor, StreamableFile } from '@nestjs/common';
import { map } from 'rxjs';
import { marshal } from 'xmlbind';

/** Sends the object that a handler returns as XML. Errors stay JSON. */
export class XmlReply implements NestInterceptor {
  intercept(_: ExecutionContext, next: CallHandler<object>) {
    const type = 'application/xml';
    return next.handle().pipe(map((result) => new StreamableFile(Buffer.from(marshal(result)), { type })));
  }
}
