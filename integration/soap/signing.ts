import type { KeyObject } from 'node:crypto';
import { SignedXml } from 'xml-crypto';

const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';

/** A hook for `onSend` that signs the body, and puts the signature into the `Security` header. */
export const signing = (privateKey: KeyObject) => (xml: string) => {
  const signature = new SignedXml({
    privateKey,
    idMode: 'wssecurity',
    canonicalizationAlgorithm: EXCLUSIVE,
    signatureAlgorithm: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
  });
  signature.addReference({
    xpath: "/*/*[local-name()='Body']",
    transforms: [EXCLUSIVE],
    digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
  });
  signature.computeSignature(xml, { location: { reference: "/*/*/*[local-name()='Security']", action: 'append' } });
  return signature.getSignedXml();
};
