import { BadRequestException, createParamDecorator, type ExecutionContext, HttpException } from '@nestjs/common';
import { type ValidationError, validate } from 'class-validator';
import { type Class, locationOf } from 'xmlbind';
import { unmarshalRequest, XmlRequestError } from 'xmlbind/http';

/** Gives a parameter the request's XML body, as a validated instance of a class. */
export const XmlBody = (type: Class) =>
  createParamDecorator((_: unknown, context: ExecutionContext) => read(type, context))();

async function read(type: Class, context: ExecutionContext): Promise<object> {
  const request = context.switchToHttp().getRequest();
  const body = await unmarshalRequest(type, request, { maxBytes: 100_000, locations: true }).catch((error) => {
    throw error instanceof XmlRequestError ? new HttpException(error.toJSON(), error.status) : error;
  });
  const errors = (await validate(body)).flatMap(located);
  if (errors.length > 0) throw new BadRequestException({ title: 'Bad Request', status: 400, errors });
  return body;
}

/** Each broken constraint, with its field and the line at which its object starts. */
function located({ target = {}, property, constraints = {}, children = [] }: ValidationError): object[] {
  const place = { field: `${target.constructor.name}.${property}`, ...locationOf(target) };
  return [...Object.values(constraints).map((detail) => ({ detail, ...place })), ...children.flatMap(located)];
}
