import type { AnyElement } from '../../binding/index.js';
import { encodeBase64 } from '../../binding/internal.js';
import { element, withAttribute } from '../message/elements.js';
import type { SoapVersion } from '../port.js';
import { VERSIONS } from '../versions.js';

const OASIS = 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss';

/** The namespace of the `Security` header. */
export const SECURITY_NAMESPACE = `${OASIS}-wssecurity-secext-1.0.xsd`;

const UTILITY_NAMESPACE = `${OASIS}-wssecurity-utility-1.0.xsd`;

/** How long a message stays valid, in milliseconds. */
export const TIME_TO_LIVE = 300_000;

/** The credentials of WS-Security's UsernameToken. */
export interface SoapSecurity {
  readonly username: string;
  readonly password: string;
  /** Sends a digest of the password, and not the password itself. */
  readonly digest?: boolean | undefined;
  /** `false` leaves out the `Timestamp`, for services that refuse one. */
  readonly timestamp?: boolean | undefined;
}

/** A `Security` header with a new nonce and the present time. */
export async function securityHeader(security: SoapSecurity, version: SoapVersion): Promise<AnyElement> {
  const { username, password, digest = false, timestamp = true } = security;
  const wsse = (name: string, ...children: (AnyElement | string | undefined)[]) =>
    element(SECURITY_NAMESPACE, `wsse:${name}`, ...children);
  const wsu = (name: string, ...children: (AnyElement | string)[]) =>
    element(UTILITY_NAMESPACE, `wsu:${name}`, ...children);
  const now = Date.now();
  const created = new Date(now).toISOString();
  const nonce = crypto.getRandomValues(new Uint8Array(16));
  const secret = wsse('Password', digest ? await passwordDigest(nonce, created, password) : password);
  const token = wsse(
    'UsernameToken',
    wsse('Username', username),
    withAttribute(secret, 'Type', `${OASIS}-username-token-profile-1.0#Password${digest ? 'Digest' : 'Text'}`),
    withAttribute(
      wsse('Nonce', encodeBase64(nonce)),
      'EncodingType',
      `${OASIS}-soap-message-security-1.0#Base64Binary`,
    ),
    wsu('Created', created),
  );
  const lifetime = wsu(
    'Timestamp',
    wsu('Created', created),
    wsu('Expires', new Date(now + TIME_TO_LIVE).toISOString()),
  );
  withAttribute(lifetime, 'wsu:Id', 'Timestamp', UTILITY_NAMESPACE);
  const header = wsse('Security', timestamp ? lifetime : undefined, token);
  header.namespaces.wsu = UTILITY_NAMESPACE;
  return withAttribute(header, 'soap:mustUnderstand', '1', VERSIONS[version].envelope);
}

/** UsernameToken Profile 1.1 §3.1: Base64(SHA-1(nonce + created + password)). */
export async function passwordDigest(nonce: Uint8Array, created: string, password: string): Promise<string> {
  const bytes = new Uint8Array([...nonce, ...new TextEncoder().encode(created + password)]);
  return encodeBase64(new Uint8Array(await crypto.subtle.digest('SHA-1', bytes)));
}
