import type { SoapVersion } from './port.js';

/** What differs between SOAP 1.1 and 1.2 in names alone. */
export interface VersionNames {
  readonly envelope: string;
  readonly encoding: string;
  readonly mediaType: string;
  /** The attribute that says whom a header is for, and its values that mean the receiver. */
  readonly roleAttribute: string;
  readonly ownRoles: readonly string[];
}

/** The names of each version. */
export const VERSIONS: Readonly<Record<SoapVersion, VersionNames>> = {
  '1.1': {
    envelope: 'http://schemas.xmlsoap.org/soap/envelope/',
    encoding: 'http://schemas.xmlsoap.org/soap/encoding/',
    mediaType: 'text/xml',
    roleAttribute: 'actor',
    ownRoles: ['', 'http://schemas.xmlsoap.org/soap/actor/next'],
  },
  '1.2': {
    envelope: 'http://www.w3.org/2003/05/soap-envelope',
    encoding: 'http://www.w3.org/2003/05/soap-encoding',
    mediaType: 'application/soap+xml',
    roleAttribute: 'role',
    ownRoles: [
      '',
      'http://www.w3.org/2003/05/soap-envelope/role/next',
      'http://www.w3.org/2003/05/soap-envelope/role/ultimateReceiver',
    ],
  },
};

/** The version whose envelope has this namespace. */
export function versionOf(namespace: string): SoapVersion | undefined {
  return (['1.1', '1.2'] as const).find((version) => VERSIONS[version].envelope === namespace);
}
