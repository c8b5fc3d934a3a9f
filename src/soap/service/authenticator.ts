import type { AnyElement } from '../../binding/index.js';
import { attempt, decodeBase64, encodeBase64, parseDate } from '../../binding/internal.js';
import { SoapFault } from '../fault.js';
import { passwordDigest, SECURITY_NAMESPACE, TIME_TO_LIVE } from '../headers/username-token.js';
import { childNamed } from '../message/elements.js';

/** The UsernameToken of a request. */
export interface SoapToken {
  readonly username: string;
  /** The password, if it was sent as text and not as a digest. */
  readonly password: string | undefined;
  /** Whether the token was made with this password, as text or as a digest. */
  matches(password: string | undefined): Promise<boolean>;
}

/** Decides whether a token is genuine. Only `true` lets the request in. */
export type Authenticate = (token: SoapToken) => boolean | Promise<boolean>;

/** How far a client's clock may be ahead of ours, or behind a `Timestamp`'s end, in milliseconds. */
const CLOCK_SKEW = 60_000;

const LONGEST_NONCE = 256;

/** Checks the WS-Security header of each request to one handler. */
export class Authenticator {
  /** The nonces of the digests that were let in, and when each can be forgotten. The oldest come first. */
  readonly #nonces = new Map<string, number>();

  constructor(private readonly authenticate: Authenticate) {}

  /** Gives the name of the user, or throws a fault with a code of SOAP Message Security §12. */
  async check(headers: readonly AnyElement[]): Promise<string> {
    const security = headers.find(isSecurityHeader);
    const token = childNamed(security, 'UsernameToken');
    const username = childNamed(token, 'Username')?.text;
    const secret = childNamed(token, 'Password');
    if (username === undefined || secret === undefined) {
      throw refusal('InvalidSecurity', 'Expected a WS-Security header with a UsernameToken and its password.');
    }
    const isDigest = secret.attribute('Type')?.endsWith('#PasswordDigest') === true;
    const created = childNamed(token, 'Created')?.text.trim();
    const nonce = isDigest ? nonceOf(token) : new Uint8Array(0);
    if (isDigest && (created === undefined || nonce.length === 0)) {
      throw refusal('InvalidSecurityToken', 'Expected a digest to come with a Nonce and a Created.');
    }
    checkTimes(created, childNamed(childNamed(security, 'Timestamp'), 'Expires')?.text.trim());

    // Digests are compared, with a salt of ours for text, so that the time that it takes tells nothing.
    const salt = isDigest ? nonce : crypto.getRandomValues(new Uint8Array(16));
    const digestOf = (password: string): Promise<string> => passwordDigest(salt, created ?? '', password);
    const sent = isDigest ? secret.text.trim() : await digestOf(secret.text);
    const matches = async (password: string | undefined): Promise<boolean> =>
      typeof password === 'string' && isSameText(sent, await digestOf(password));
    const isGenuine = await this.authenticate({ username, password: isDigest ? undefined : secret.text, matches });
    if (isGenuine !== true || (isDigest && !this.#isFirstUse(encodeBase64(nonce)))) {
      throw refusal('FailedAuthentication', 'The security token could not be authenticated.');
    }
    return username;
  }

  #isFirstUse(nonce: string): boolean {
    const now = Date.now();
    for (const [old, until] of this.#nonces) {
      if (until > now) break;
      this.#nonces.delete(old);
    }
    if (this.#nonces.has(nonce)) return false;
    this.#nonces.set(nonce, now + TIME_TO_LIVE + CLOCK_SKEW);
    return true;
  }
}

/** Whether a header is WS-Security's. */
export function isSecurityHeader({ namespace, localName }: AnyElement): boolean {
  return namespace === SECURITY_NAMESPACE && localName === 'Security';
}

function nonceOf(token: AnyElement | undefined): Uint8Array {
  const text = childNamed(token, 'Nonce')?.text ?? '';
  try {
    return decodeBase64(text.length > LONGEST_NONCE ? '' : text);
  } catch {
    return new Uint8Array(0);
  }
}

function checkTimes(created: string | undefined, expires: string | undefined): void {
  const isFresh = created === undefined || (age(created) >= -CLOCK_SKEW && age(created) < TIME_TO_LIVE);
  if (isFresh && (expires === undefined || age(expires) < CLOCK_SKEW)) return;
  throw refusal('MessageExpired', 'The message has expired, or its time is in the future.');
}

/** The times are in UTC, whether they say so or not. One that cannot be read gives NaN, and so is never fresh. */
function age(text: string): number {
  const date = attempt(() => parseDate(text));
  return date instanceof Date ? Date.now() - date.getTime() : Number.NaN;
}

function isSameText(given: string, expected: string): boolean {
  let difference = given.length ^ expected.length;
  for (let at = 0; at < expected.length; at++) difference |= given.charCodeAt(at) ^ expected.charCodeAt(at);
  return difference === 0;
}

function refusal(localName: string, reason: string): SoapFault {
  return new SoapFault(reason, { code: { namespace: SECURITY_NAMESPACE, localName, prefix: 'wsse' } });
}
