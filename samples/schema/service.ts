import { marshal, unmarshalStream, XmlError } from 'xmlbind';
import { Order, Receipt } from './generated/index.js';
import { schema } from './generated/schema.js';

/** Answers an order with a receipt. It fits any server that takes a fetch handler. */
export async function handleOrder(request: Request): Promise<Response> {
  const receipt = new Receipt();
  try {
    const order = await unmarshalStream(Order, request.body ?? '', { schema, onError: 'collect' });
    receipt.order = order.id;
    receipt.units = order.line.reduce((units, line) => units + line.quantity, 0);
    receipt.readyInDays = order.speed === 'express' ? 1 : 4;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    for (const { line, reason, advice = '' } of error.errors ?? [error]) {
      // The advice is for the programmer, not for the sender.
      receipt.problem.push(`Line ${line}: ${reason.replace(advice, '').trim()}`);
    }
  }
  const status = receipt.problem.length > 0 ? 400 : 200;
  return new Response(marshal(receipt, { indent: 2 }), { status, headers: { 'content-type': 'application/xml' } });
}
