import type { XmlErrorCode } from '../engine/errors/codes.js';
import { XmlError } from '../engine/errors/xml-error.js';

/** One thing that is wrong with a request, and where in its body. */
export interface XmlProblemDetail {
  readonly code: XmlErrorCode;
  /** What was found and what was expected. */
  readonly detail: string;
  readonly field?: string | undefined;
  readonly path?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

/** The body of an `application/problem+json` reply, as in RFC 9457. */
export interface XmlProblem extends XmlProblemDetail {
  readonly title: string;
  readonly status: number;
  /** With `onError: 'collect'`, the first 100 errors. */
  readonly errors?: readonly XmlProblemDetail[] | undefined;
}

const TITLES = { 400: 'Bad Request', 408: 'Request Timeout', 413: 'Content Too Large', 415: 'Unsupported Media Type' };

/** Without a bound, a small body full of mistakes would get a reply many times its size. */
const MOST_ERRORS = 100;

/** An `XmlError` that is the client's fault. As JSON it is an `XmlProblem`, fit to be sent back. */
export class XmlRequestError extends XmlError {
  /** The status to reply with. Express and Fastify use it by themselves. */
  readonly status: 400 | 408 | 413 | 415;

  constructor(status: 400 | 408 | 413 | 415, error: XmlError) {
    super(error.code, error.reason, { ...error, cause: error.cause });
    this.status = status;
  }

  /** What the client is told: no stack, cause or excerpt. */
  toJSON(): XmlProblem {
    const errors = this.errors?.slice(0, MOST_ERRORS).map(detailOf);
    return { title: TITLES[this.status], status: this.status, ...detailOf(this), errors };
  }
}

function detailOf({ code, reason, field, path, line, column }: XmlError): XmlProblemDetail {
  return { code, detail: reason, field, path, line, column };
}

/** Mistakes in the service itself, which must not be passed off as the client's. */
const OUR_FAULTS: readonly XmlErrorCode[] = [
  'invalid-argument',
  'invalid-path',
  'invalid-rule',
  'invalid-model',
  'handler-failed',
];

/** Gives what reading a body threw a status, if the client is to blame. */
export function blameClient(thrown: unknown): unknown {
  if (!(thrown instanceof XmlError) || thrown instanceof XmlRequestError) return thrown;
  // Of collected errors, only the last can be one that ended the reading.
  const { code, cause } = thrown.errors?.at(-1) ?? thrown;
  if (OUR_FAULTS.includes(code)) return thrown;
  if (code !== 'aborted') return new XmlRequestError(code === 'unknown-encoding' ? 415 : 400, thrown);
  return (cause as Error | undefined)?.name === 'TimeoutError' ? new XmlRequestError(408, thrown) : thrown;
}
