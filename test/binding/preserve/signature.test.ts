import { generateKeyPairSync } from 'node:crypto';
import { expect, it } from 'vitest';
import { SignedXml } from 'xml-crypto';
import { marshal, marshalStream, unmarshal, XmlAttr, XmlPath, XmlRoot, XmlTag, xs } from 'xmlbind';

class Order {
  @XmlAttr('ID', xs.ID) id!: string;
  @XmlPath('note', String) note!: string;
  @XmlPath('total', Number) total!: number;
}

@XmlRoot('envelope', { xmlns: 'urn:shop', preserve: true })
class Envelope {
  @XmlPath('status', String) status!: string;
  @XmlTag('order', () => Order) order!: Order;
}

const C14N = 'http://www.w3.org/2001/10/xml-exc-c14n#';
const { privateKey, publicKey } = generateKeyPairSync('rsa', {
  modulusLength: 1024,
  publicKeyEncoding: { type: 'spki', format: 'pem' },
  privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
});

function sign(xml: string): string {
  const signatureAlgorithm = 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256';
  const signer = new SignedXml({ privateKey, signatureAlgorithm, canonicalizationAlgorithm: C14N });
  const xpath = "//*[local-name()='order']";
  signer.addReference({
    xpath,
    digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
    transforms: ['http://www.w3.org/2000/09/xmldsig#enveloped-signature', C14N],
  });
  signer.computeSignature(xml, { prefix: 'ds', location: { reference: xpath, action: 'append' } });
  return signer.getSignedXml();
}

function verifies(xml: string): boolean {
  const verifier = new SignedXml({ publicCert: publicKey });
  verifier.loadSignature(/<ds:Signature[ >].*<\/ds:Signature>/s.exec(xml)?.[0] as string);
  return verifier.checkSignature(xml);
}

const signed = sign(`<envelope xmlns="urn:shop">
  <status>new</status>
  <order ID="o1">
    <note><![CDATA[R&D <first>]]></note>

    <total> 012.50 </total>
  </order>
</envelope>`);

it('a signed document still verifies after a trip with exact', async () => {
  const envelope = unmarshal(Envelope, signed);
  expect(verifies(marshal(envelope, { exact: true }))).toBe(true);
  expect(verifies(await new Response(marshalStream(envelope, { exact: true })).text())).toBe(true);
  expect(verifies(marshal(envelope))).toBe(false);
});

it('an edit breaks the signature only if it is in the signed element', () => {
  const envelope = unmarshal(Envelope, signed);
  envelope.status = 'sent';
  expect(marshal(envelope, { exact: true })).toContain('<status>sent</status>');
  expect(verifies(marshal(envelope, { exact: true }))).toBe(true);
  envelope.order.total = 1;
  expect(verifies(marshal(envelope, { exact: true }))).toBe(false);
});
