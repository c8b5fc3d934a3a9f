import { Controller, Post, ValidationPipe, type ValidationPipeOptions } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Test } from '@nestjs/testing';
import request from 'supertest';
import { defineBinding, toPlain, unmarshal, type ValueType, XmlPath, XmlTag, xs } from 'xmlbind';
import { describeXml } from 'xmlbind/http';
import { XmlBody, XmlReply } from 'xmlbind/nest';

const types = Object.entries<ValueType>({ ...xs, String, Number, Boolean, Date, BigInt, URL, Uint8Array });
const fields = Object.fromEntries(types.map(([name, type]) => [name, XmlPath(name, type)]));

// Like generated classes, these have no decorator of class-validator.
class Inner {}
class Outer {}
defineBinding(Inner, { fields });
defineBinding(Outer, { root: 'all', fields: { ...fields, inner: XmlTag('inner', () => [Inner]) } });

let received: object;

@Controller()
class EchoController {
  @Post()
  @XmlReply(Outer)
  echo(@XmlBody() body: Outer): Outer {
    received = body;
    return body;
  }
}

test.each<ValidationPipeOptions>([
  {},
  { transform: true, transformOptions: { enableImplicitConversion: true } },
  { whitelist: true },
  { whitelist: true, forbidNonWhitelisted: true, transform: true },
])('every built-in type passes the stock ValidationPipe with %j', async (options) => {
  const module = await Test.createTestingModule({ controllers: [EchoController] }).compile();
  const app = module.createNestApplication().useGlobalPipes(new ValidationPipe(options));
  await app.listen(0, '127.0.0.1');
  const post = (type: string, body: string | object) => request(app.getHttpServer()).post('/').type(type).send(body);
  try {
    const { paths } = describeXml(SwaggerModule.createDocument(app, new DocumentBuilder().build()), [Outer]);
    const body = paths['/'].post?.requestBody as { content: Record<string, { example: string }> };
    const xml = body.content['application/xml'].example;
    const sent = unmarshal(Outer, xml);
    expect(sent).toHaveProperty('inner.0.URL', expect.any(URL));

    const reply = await post('xml', xml).expect(201);
    expect(received).toStrictEqual(sent);
    expect(unmarshal(Outer, reply.text)).toStrictEqual(sent);
    await post('json', toPlain(sent)).expect(201, toPlain(sent));
    expect(received).toStrictEqual(sent);

    if (!options.whitelist) return;
    await post('json', { ...toPlain(sent), isAdmin: true }).expect(options.forbidNonWhitelisted ? 400 : 201);
    expect(received).toStrictEqual(sent);
  } finally {
    await app.close();
  }
});
