import type { AddressInfo } from 'node:net';
import express, { type ErrorRequestHandler } from 'express';
import { marshal } from 'xmlbind';
import { unmarshalRequest, XmlRequestError } from 'xmlbind/http';
import { Order, receiptFor } from './order.js';

const app = express();

app.post('/orders', async (request, response) => {
  const order = await unmarshalRequest(Order, request, { maxBytes: 100_000 });
  response.status(201).type('application/xml');
  response.send(marshal(receiptFor(order)));
});

const badRequests: ErrorRequestHandler = (error, _request, response, next) => {
  if (!(error instanceof XmlRequestError)) return next(error);
  response.status(error.status).type('application/problem+json').json(error);
};
app.use(badRequests);

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
