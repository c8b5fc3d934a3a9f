import { Controller, type INestApplication, Post, ValidationPipe, type ValidationPipeOptions } from '@nestjs/common';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Test } from '@nestjs/testing';
import { text } from 'express';
import request from 'supertest';
import { toPlain, unmarshal, XmlPath, XmlRoot, XmlTag } from 'xmlbind';
import { describeXml } from 'xmlbind/http';
import { XmlBody } from 'xmlbind/nest';
import { Order, OrdersController, received } from './orders';

const XML = `<order id="9007199254740993"><customer><email>a@example.com</email></customer>
  <home>https://example.com/</home><logo>AQID</logo><due>2026-03-01</due><sent>2026-02-01T10:00:00Z</sent>
  <mirror name="eu">https://eu.example.com/</mirror><line quantity="2">Thé</line></order>`;
const ORDER = unmarshal(Order, XML);

let app: INestApplication;
afterEach(() => app.close());

interface Setting {
  readonly fastify?: boolean;
  readonly pipe?: ValidationPipeOptions;
  readonly middleware?: unknown;
}

async function start({ fastify, pipe, middleware }: Setting = {}, controller: new () => object = OrdersController) {
  const module = await Test.createTestingModule({ controllers: [controller] }).compile();
  app = fastify ? module.createNestApplication(new FastifyAdapter()) : module.createNestApplication();
  if (pipe) app.useGlobalPipes(new ValidationPipe(pipe));
  if (middleware) app.use(middleware);
  await app.listen(0, '127.0.0.1');
}

const post = (path: string, body: string | object, type = typeof body === 'string' ? 'application/xml' : 'json') =>
  request(app.getHttpServer()).post(path).type(type).send(body);

describe.each<[string, Setting]>([
  ['no options', { pipe: {} }],
  ['transform', { pipe: { transform: true, transformOptions: { enableImplicitConversion: true } } }],
  ['whitelist', { pipe: { whitelist: true, forbidNonWhitelisted: true } }],
  ['excludeExtraneousValues', { pipe: { transform: true, transformOptions: { excludeExtraneousValues: true } } }],
  ['Fastify', { fastify: true, pipe: { whitelist: true, transform: true } }],
])('the stock ValidationPipe with %s', (_, setting) => {
  beforeEach(() => start(setting));

  test('lets every type through, from XML and from JSON', async () => {
    const asXml = await post('/orders', XML).expect(201).expect('content-type', 'application/xml; charset=utf-8');
    expect(received.pop()).toStrictEqual(ORDER);
    expect(unmarshal(Order, asXml.text)).toEqual(ORDER);
    await post('/orders', toPlain(ORDER)).expect(201, toPlain(ORDER)).expect('vary', 'Accept');
    expect(received.pop()).toStrictEqual(ORDER);
  });

  test("applies class-validator's rules, nested ones too", async () => {
    const { body } = await post('/orders', XML.replace('a@', '').replace('"2"', '"0"'), 'application/order+xml').expect(
      400,
    );
    expect(body.message).toEqual(['email must be an email', 'lines.0.quantity must not be less than 1']);
  });
});

test('a DTO with no validators is read, with and without the pipe', async () => {
  await start({ pipe: {} });
  await post('/pings', '<ping count="1"/>').expect(201, '<ping count="1"/>');
  await app.close();
  await start();
  await post('/pings', '<ping count="1"/>').accept('json').expect(201, '<ping count="1"/>');
});

test('whitelist removes what the DTO does not allow, and a transform runs once', async () => {
  await start({ pipe: { whitelist: true } });
  await post('/orders', { ...toPlain(ORDER), isAdmin: true, note: 'Soon' }).expect(201);
  expect(received.pop()).toEqual({ ...ORDER, note: 'Soon!' });
});

test('the reply follows Accept, and leaves out what the class hides', async () => {
  await start();
  await request(app.getHttpServer()).get('/pings').accept('text/xml').expect(200, '<ping count="2"/>');
  await request(app.getHttpServer()).get('/pings').expect(200, { count: 2 });
});

test('a body that a text parser has read is still bound', async () => {
  await start({ middleware: text({ type: 'application/xml' }) });
  await post('/orders', XML).expect(201);
  expect(received.pop()).toStrictEqual(ORDER);
});

test.each([false, true])("the client's faults are located, with Fastify %s", async (fastify) => {
  await start({ fastify });
  const problem = async (body: string | object) => (await post('/orders', body).expect(400)).body;
  expect(await problem(XML.replace('"2"', '"two"'))).toMatchObject({ field: 'Line.quantity', line: 3 });
  expect(await problem({ ...toPlain(ORDER), lines: [{ name: 'Tea' }] })).toMatchObject({
    code: 'missing-field',
    path: 'lines[0].quantity',
  });
  expect(await problem({ ...toPlain(ORDER), home: 'nowhere' })).toMatchObject({ code: 'invalid-value', path: 'home' });
  expect(await problem({ ...toPlain(ORDER), id: '13' })).toMatchObject({ detail: 'No order has this number.' });
  await post('/pings', { count: 1 }).expect(415);
  await post('/pings', `<ping count="1">${' '.repeat(100)}</ping>`).expect(413);
});

test('a mistake in a nested class stops the application from starting', async () => {
  class Inner {
    @XmlPath('a[') value: string;
  }
  @XmlRoot('outer')
  class Outer {
    @XmlTag('inner', () => [Inner]) inner: Inner[];
  }
  @Controller()
  class BrokenController {
    @Post() create(@XmlBody(Outer) _: Outer) {}
  }
  await expect(start({}, BrokenController)).rejects.toMatchObject({ field: 'Inner.value' });
});

test('Swagger gets the media types, the annotated schema and an example that the service reads', async () => {
  await start();
  const document = describeXml(SwaggerModule.createDocument(app, new DocumentBuilder().build()), [Order]);
  const schema = { $ref: '#/components/schemas/Order' };
  const content = { 'application/xml': { schema, example: expect.any(String) }, 'application/json': { schema } };
  const operation = document.paths['/orders'].post;
  expect(operation).toMatchObject({ requestBody: { content }, responses: { 201: { content } } });
  expect(document.components?.schemas?.Order).toMatchObject({
    xml: { name: 'order' },
    properties: { id: { xml: { attribute: true } }, email: { description: 'Where the receipt goes' } },
  });
  const { requestBody } = operation as { requestBody: { content: Record<string, { example?: string }> } };
  await post('/orders', requestBody.content['application/xml'].example as string).expect(201);
});
