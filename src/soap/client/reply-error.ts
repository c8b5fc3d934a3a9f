import { XmlError } from '../../engine/index.js';
import { charsetOf, quote, textOf } from '../../engine/internal.js';

const KEPT_BYTES = 2000;

/** A reply that is neither the operation's output nor a fault, such as a proxy's error page. */
export class SoapReplyError extends XmlError {
  /** The HTTP status. */
  readonly status: number;
  /** The start of the body. */
  readonly body: string;

  /** @internal */
  constructor(response: Response, bytes: Uint8Array, cause?: unknown) {
    const { status, headers } = response;
    const body = textOf(bytes.subarray(0, KEPT_BYTES), charsetOf(headers.get('content-type')));
    const start = body.trim() === '' ? 'an empty body' : `a body that starts ${quote(body.trim(), 300)}`;
    const location = status >= 300 && status < 400 && headers.get('location');
    const advice = location ? `Redirects are not followed. If it is right, make ${quote(location, 200)} the url.` : '';
    const reason = `Expected the operation's reply or a SOAP fault, but got HTTP status ${status} and ${start}.`;
    super('not-an-envelope', reason, { cause, advice });
    this.status = status;
    this.body = body;
  }
}
