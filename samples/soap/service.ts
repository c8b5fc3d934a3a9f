import { build, XsDateTime } from 'xmlbind';
import { createHandler, SoapFault, type SoapService } from 'xmlbind/soap';
import { Parcel, ports, UnknownParcel } from './generated/index.js';
import { wsdl } from './generated/wsdl.js';

const booked = XsDateTime.from('2026-03-01T09:30:00+01:00');
const parcels = [
  build(Parcel, {
    number: 9007199254740993n,
    status: 'underway',
    grams: 1250,
    price: '8.40',
    booked,
    to: { street: '1 Quay', city: 'Falmouth' },
  }),
  build(Parcel, {
    number: 42n,
    status: 'delivered',
    grams: 300,
    price: '3.10',
    booked,
    to: { street: '7 Brygga', city: 'Oslo' },
  }),
];

export const service: SoapService<typeof ports.ParcelsPort> = {
  Track({ number }) {
    const parcel = parcels.find((each) => each.number === number);
    if (parcel) return { parcel };
    throw new SoapFault('There is no such parcel.', { code: 'Client', detail: build(UnknownParcel, { number }) });
  },

  List({ status }, { Account, replyHeaders }) {
    if (Account) replyHeaders.Quota = { callsLeft: 99 };
    return { parcel: parcels.filter((each) => status === undefined || each.status === status) };
  },
};

export const handle = createHandler(ports.ParcelsPort, service, { wsdl });
