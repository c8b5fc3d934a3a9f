// One class, and a binding for each of two versions of a format. Run it with `npx tsx samples/versions/upgrade.ts`.
import { datePattern, defineBinding, listOf, marshal, unmarshal, XmlAttr, XmlPath } from 'xmlbind';

class Booking {
  guest = '';
  arrival = new Date(0);
  nights = 1;
  extras: string[] = [];
}

const version1 = defineBinding(Booking, {
  root: 'booking[@version="1"]',
  fields: {
    guest: XmlAttr('name'),
    arrival: XmlAttr('from', datePattern('dd.MM.yyyy')),
    nights: XmlAttr('nights', Number),
    extras: XmlAttr('extras', listOf(String)),
  },
});

const version2 = defineBinding(Booking, {
  root: 'reservation',
  xmlns: 'urn:example:booking:2',
  fields: {
    guest: XmlPath('guest/name'),
    arrival: XmlPath('stay/arrival', datePattern('yyyy-MM-dd')),
    nights: XmlAttr('stay/@nights', Number),
    extras: XmlPath('extra', [String]),
  },
});

const booking = unmarshal(
  version1,
  '<booking version="1" name="Guest 12" from="04.06.2024" nights="3" extras="cot parking"/>',
);
console.log(marshal(version2, booking, { indent: 2 }));
console.log(marshal(version1, booking, { declaration: false }));
