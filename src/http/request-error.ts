import { XmlError, type XmlErrorCode } from '../engine/index.js';
import { abridge, withoutAdvice } from '../engine/internal.js';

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
  /** With `onError: 'collect'`, the first errors: at most 100, and fewer if they are long. */
  readonly errors?: readonly XmlProblemDetail[] | undefined;
}

const TITLES = { 400: 'Bad Request', 408: 'Request Timeout', 413: 'Content Too Large', 415: 'Unsupported Media Type' };

/** Without a bound, a small body full of mistakes would get a reply many times its size. */
const MOST_ERRORS = 100;
const MOST_CHARACTERS = 24_000;

/** An `XmlError` that is the client's fault. As JSON it is an `XmlProblem`, fit to be sent back. */
export class XmlRequestError extends XmlError {
  /** The status to reply with. Express and Fastify use it by themselves. */
  readonly status: 400 | 408 | 413 | 415;
  /** The headers to reply with, such as `accept-encoding`. Express and Fastify use them by themselves too. */
  readonly headers: Readonly<Record<string, string>>;

  /** The message has no advice for the programmer, since frameworks send it to the client. That is in `advice`. */
  constructor(status: 400 | 408 | 413 | 415, error: XmlError, headers: Readonly<Record<string, string>> = {}) {
    super(error.code, findingOf(error), { ...error, advice: undefined, cause: error.cause });
    if (error.advice !== undefined) Object.assign(this, { advice: error.advice });
    this.status = status;
    this.headers = headers;
  }

  /** What the client is told: no stack, cause, excerpt or advice for the programmer. */
  toJSON(): XmlProblem {
    const errors = this.errors && firstDetails(this.errors);
    return { title: TITLES[this.status], status: this.status, ...detailOf(this), errors };
  }
}

/** The reason of collected errors repeats the first few, advice and all. */
function findingOf(error: XmlError): string {
  if (error.code !== 'multiple-errors' || !error.errors?.length) return withoutAdvice(error);
  return `The document has ${error.errors.length} errors. The first: ${withoutAdvice(error.errors[0])}`;
}

function firstDetails(errors: readonly XmlError[]): XmlProblemDetail[] {
  let room = MOST_CHARACTERS;
  return errors
    .slice(0, MOST_ERRORS)
    .map(detailOf)
    .filter((detail) => {
      room -= JSON.stringify(detail).length;
      return room >= 0;
    });
}

function detailOf(error: XmlError): XmlProblemDetail {
  const { code, field, path, line, column } = error;
  return { code, detail: abridge(withoutAdvice(error), 600), field, path: path && abridge(path, 300), line, column };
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
