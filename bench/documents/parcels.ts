const STATUSES = ['booked', 'underway', 'delivered'];
const CITIES = ['Falmouth', 'Tromsø', 'Kraków', 'São Paulo', 'York'];

/** A reply of about 5 MB to `List` of samples/soap. Its numbers are small enough for a peer that rounds long ones. */
export function parcelsReply(): Buffer {
  const parcels = Array.from({ length: 17_500 }, (_, index) => {
    const booked = new Date(Date.UTC(2026, 0, 1) + index * 61_000).toISOString().replace('.000', '');
    return [
      `<parcel><number>${4_000_000_000 + index * 7}</number><status>${STATUSES[index % 3]}</status>`,
      `<grams>${100 + ((index * 37) % 9000)}</grams><price>${3 + (index % 40)}.${10 + (index % 90)}</price>`,
      `<booked>${booked}</booked><insured>${index % 4 === 0}</insured>`,
      `<to><street>${1 + (index % 200)} Harbour Road</street><city>${CITIES[index % 5]}</city>`,
      `<postcode>TR${index % 99} 3AB</postcode></to>`,
      index % 5 === 0 ? `<note>Leave with Smith &amp; Sons at number ${index % 90}</note>` : '',
      '</parcel>',
    ].join('');
  });
  const body = `<ListResponse xmlns="urn:example:parcels">${parcels.join('')}</ListResponse>`;
  const start =
    '<?xml version="1.0" encoding="utf-8"?><s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/">';
  return Buffer.from(`${start}<s:Body>${body}</s:Body></s:Envelope>`);
}
