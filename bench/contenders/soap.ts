// Each client makes a whole call, with default options. Only the network is replaced, by a reply that is in memory.
import { fileURLToPath } from 'node:url';
import { parcelsReply } from '../documents/parcels.js';
import type { Task } from '../harness/contest.js';

const url = 'http://127.0.0.1/unused';
const headers = { 'content-type': 'text/xml; charset=utf-8' };

interface Parcel {
  number: unknown;
  status: string;
  grams: number;
  price: unknown;
  booked: Date | { toDate(): Date };
  insured?: boolean;
  to: { street: string; city: string; postcode?: string };
  note?: string | null;
}

function values({ parcel }: { parcel: Parcel[] }): unknown[] {
  return parcel.map(({ number, status, grams, price, booked, insured, to, note }) => [
    ...[Number(number), status, grams, Number(price), insured, to.street, to.city, to.postcode, note],
    (booked instanceof Date ? booked : booked.toDate()).getTime(),
  ]);
}

export async function xmlbind(): Promise<Task> {
  const { createClient } = await import('xmlbind/soap');
  const { ports } = await import('../../samples/soap/generated/index.js');
  const bytes = parcelsReply();
  const client = createClient(ports.ParcelsPort, { url, fetch: () => new Response(bytes as BodyInit, { headers }) });
  return { run: () => client.List(), values, size: bytes.length };
}

export async function nodeSoap(): Promise<Task> {
  const { createClientAsync } = await import('soap');
  const bytes = parcelsReply();
  // This code runs from bench/.build/run-*.
  const wsdl = fileURLToPath(new URL('../../../samples/soap/parcels.wsdl', import.meta.url));
  const request = async () => ({ status: 200, headers, data: bytes.toString() });
  const client = await createClientAsync(wsdl, { endpoint: url, request: request as never });
  return { run: async () => (await client.ListAsync({}))[0], values, size: bytes.length };
}
