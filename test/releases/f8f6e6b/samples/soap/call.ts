// A SOAP 1.1 envelope with a typed body and a fault. Run it with `npx tsx samples/soap/call.ts`.
import { AnyElement, marshal, type QName, unmarshal, XmlAttr, XmlPath, XmlRoot, XmlTag, XmlType, xs } from 'xmlbind';

const SOAP = 'http://schemas.xmlsoap.org/soap/envelope/';
const STOCK = 'urn:example:stock';

class GetPrice {
  @XmlPath('s:symbol') symbol!: string;
}

class GetPriceResponse {
  @XmlPath('s:price', xs.decimal) price!: string;
  @XmlAttr('s:price/@currency') currency = 'EUR';
}

// The children of a fault are in no namespace.
@XmlType({ xmlns: '' })
class Fault {
  @XmlPath('faultcode', xs.QName) code!: QName;
  @XmlPath('faultstring') reason!: string;
  @XmlTag('detail/*', () => [AnyElement]) details: AnyElement[] = [];
}

@XmlRoot('soap:Envelope', { prefixes: { soap: SOAP, s: STOCK } })
class Envelope {
  @XmlTag('soap:Header/*', () => [AnyElement]) headers: AnyElement[] = [];
  @XmlTag('soap:Body/*', () => ({
    's:GetPrice': GetPrice,
    's:GetPriceResponse': GetPriceResponse,
    'soap:Fault': Fault,
  }))
  body!: GetPrice | GetPriceResponse | Fault;
}

/** The service: XML in, XML out. */
function serve(request: string): string {
  const { body } = unmarshal(Envelope, request);
  if (body instanceof GetPrice && body.symbol === 'TIDE') {
    return marshal(Envelope, { body: { price: '34.50', currency: 'EUR' } }, { indent: 2 });
  }
  const code = { namespace: SOAP, localName: 'Client' };
  return marshal(Envelope, { body: { code, reason: 'There is no such symbol.' } }, { indent: 2 });
}

for (const symbol of ['TIDE', 'NONE']) {
  const response = serve(marshal(Envelope, { body: { symbol } }));
  console.log(response);
  const { body } = unmarshal(Envelope, response);
  if (body instanceof Fault) console.log(`${symbol}: ${body.code.localName} fault. ${body.reason}\n`);
  if (body instanceof GetPriceResponse) console.log(`${symbol}: ${body.price} ${body.currency}\n`);
}
