import { serve } from '@hono/node-server';
import { marshalStream } from 'xmlbind';
import { unmarshalRequest, XmlRequestError } from 'xmlbind/http';
import { Order, receiptFor } from './order.js';

export async function handle(request: Request): Promise<Response> {
  try {
    const order = await unmarshalRequest(Order, request, { maxBytes: 100_000 });
    const headers = { 'content-type': 'application/xml' };
    return new Response(marshalStream(receiptFor(order)), { status: 201, headers });
  } catch (error) {
    if (!(error instanceof XmlRequestError)) throw error;
    const headers = { 'content-type': 'application/problem+json' };
    return Response.json(error, { status: error.status, headers });
  }
}

// Node's own server takes no such handler, so an adapter runs it.
serve({ fetch: handle, port: Number(process.env.PORT ?? 3000), hostname: '127.0.0.1' }, ({ port }) => {
  console.log(`Listening on http://127.0.0.1:${port}`);
});
