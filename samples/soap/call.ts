// A service and a client for parcels.wsdl, on this machine. Run it with `npx tsx samples/soap/call.ts`.
// `generated` is from: xmlbind generate samples/soap/parcels.wsdl --out samples/soap/generated
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createClient, SoapFault } from 'xmlbind/soap';
import { ports, UnknownParcel } from './generated/index.js';
import { toListener } from './listener.js';
import { handle } from './service.js';

const server = createServer(toListener(handle)).listen(0, '127.0.0.1');
await once(server, 'listening');
const client = createClient(ports.ParcelsPort, {
  url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/soap`,
});

for (const number of [9007199254740993n, 7n]) {
  try {
    const { parcel } = await client.Track({ number });
    console.log(`${parcel.number} is ${parcel.status}, to ${parcel.to.city}.`);
  } catch (error) {
    if (!(error instanceof SoapFault && error.detail instanceof UnknownParcel)) throw error;
    console.log(`${error.detail.number}: ${error.reason}`);
  }
}

for await (const parcel of client.List.each('parcel', {}, { Account: { id: 'A-1' } })) {
  console.log(`${parcel.number} costs ${parcel.price}.`);
}

server.close();
server.closeAllConnections();
