// Compiled against the classes of test/soap/wsdl, and never run.
import { build, type XsDateTime } from 'xmlbind';
import { createClient, createHandler, SoapFault, type SoapService } from 'xmlbind/soap';
import { Dog, NoStock, Put, ports } from './shop/index.js';
import { ports as tracker } from './tracker/index.js';

const is = <T>(value: T): T => value;
const client = createClient(ports.P11, { fetch, soapHeaders: { Session: { key: 'k' } } });

const reply = await client.Put({
  id: 7n,
  addr: { city: 'Oslo' },
  pet: build(Dog, { name: 'Rex', age: 3 }),
  note: null,
});
is<[bigint, string[], XsDateTime | undefined]>([reply.id, reply.tag, reply.day]);
// @ts-expect-error it may be null
is<string | undefined>(reply.note);
await client.Put(new Put(), { Session: { key: 'k' }, signal: AbortSignal.timeout(1) });
await client.Put(reply);
await client.Put({ id: 1n, day: '2026-03-01', at: new Date() });
// @ts-expect-error an instance would have a string where its type says XsDateTime
build(Put, { id: 1n, day: '2026-03-01' });
// @ts-expect-error a required field is missing
await client.Put({});
// @ts-expect-error so is the whole input
await client.Put();
// @ts-expect-error a misspelt field
await client.Put({ idd: 1n });
// @ts-expect-error a misspelt optional field
await client.Put({ id: 1n, addr: { city: 'Oslo', citty: '' } });
// @ts-expect-error a long is a bigint
await client.Put({ id: 1 });
// @ts-expect-error a header has its type
await client.Put({ id: 1n }, { Session: { key: 1 } });
// @ts-expect-error the other port declares no header
await createClient(ports.P12).Put({ id: 1n }, { Session: { key: 'k' } });
// @ts-expect-error nor does a client take one that no operation declares
createClient(ports.P11, { soapHeaders: { Sesion: { key: 'k' } } });
// @ts-expect-error no such operation
await client.Get({ id: 1n });

for await (const tag of client.Put.each('tag', { id: 1n })) is<string>(tag);
// @ts-expect-error it is no list
client.Put.each('id', { id: 1n });
for await (const issue of createClient(tracker.Encoded).find.each('found.item', { text: '', labels: null })) {
  is<bigint | undefined>(issue?.id);
}
is<undefined>(await createClient(tracker.Literal).log({ line: 'a' }));

export function left(error: unknown): number | undefined {
  return error instanceof SoapFault && error.detail instanceof NoStock ? error.detail.left : undefined;
}

is<(request: Request) => Promise<Response>>(createHandler(ports.P11, { Put: ({ id }) => ({ id }) }));
createHandler(ports.P11, { Put: async (input, { Session }) => ({ ...input, note: Session?.key ?? null }) });
createHandler(tracker.Literal, { add: ({ a, b }) => ({ sum: a + b }), log() {} });
createHandler(tracker.Literal, { log: async () => {} });
// @ts-expect-error the reply lacks a required field
createHandler(ports.P11, { Put: () => ({}) });
// @ts-expect-error there is no reply
createHandler(ports.P11, { Put() {} });
// @ts-expect-error an operation has no method
is<SoapService<typeof tracker.Literal>>({ log() {} });
