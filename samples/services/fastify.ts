import Fastify from 'fastify';
import { marshal } from 'xmlbind';
import { unmarshalRequest, XmlRequestError } from 'xmlbind/http';
import { Order, receiptFor } from './order.js';

const app = Fastify();

// A parser that leaves the body unread, for the route to stream.
app.addContentTypeParser(['application/xml', 'text/xml'], (_request, _body, done) => done(null));

app.post('/orders', async (request, reply) => {
  const order = await unmarshalRequest(Order, request.raw, { maxBytes: 100_000 });
  reply.code(201).type('application/xml; charset=utf-8');
  return marshal(receiptFor(order));
});

app.setErrorHandler((error, _request, reply) => {
  if (!(error instanceof XmlRequestError)) throw error;
  return reply.code(error.status).type('application/problem+json').send(error.toJSON());
});

console.log(`Listening on ${await app.listen({ port: Number(process.env.PORT ?? 3000), host: '127.0.0.1' })}`);
