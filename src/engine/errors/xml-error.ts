import type { XmlErrorCode } from './codes.js';
import { abridge, escapeControls, maskControls } from './display.js';

/** Where a problem is, and what lies behind it. */
export interface XmlErrorDetails {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly path?: string | undefined;
  readonly field?: string | undefined;
  readonly excerpt?: string | undefined;
  /** What only the programmer can do about it, such as setting an option. It is added to the reason. */
  readonly advice?: string | undefined;
  readonly cause?: unknown;
  readonly errors?: readonly XmlError[] | undefined;
}

/** A document decides how long its names are and how deep they nest, but not how large an error is. */
const LONGEST_REASON = 4000;
const LONGEST_PATH = 1000;

/** The one kind of error that xmlbind throws. */
export class XmlError extends Error {
  /** What went wrong, stable across releases. */
  readonly code: XmlErrorCode;
  /** The message without the place and the excerpt. */
  readonly reason: string;
  /** The end of `reason` that is meant for the programmer, if there is one. A remote client is not shown it. */
  declare readonly advice?: string;
  /** The file, where xmlbind opened it itself. */
  declare readonly file?: string;
  /** Counted from 1. */
  declare readonly line?: number;
  /** Counted from 1, in Unicode code points. */
  declare readonly column?: number;
  /** The element, such as `/feed/entry[3]/published`. */
  declare readonly path?: string;
  /** The class and field, such as `Tweet.published`. */
  declare readonly field?: string;
  /** The text around the place, and a second line with a caret under it. */
  declare readonly excerpt?: string;
  /** With `onError: 'collect'`, the errors that were found. */
  declare readonly errors?: readonly XmlError[];

  constructor(code: XmlErrorCode, reason: string, details: XmlErrorDetails = {}) {
    const advice = details.advice ? shown(details.advice, LONGEST_REASON / 4) : undefined;
    // An error that is made from another's reason and details has its advice in both.
    const finding = advice ? withoutAdvice({ reason, advice }) : reason;
    const whole = shown(finding, LONGEST_REASON) + (advice ? ` ${advice}` : '');
    const path = details.path && shown(details.path, LONGEST_PATH);
    const { file, line, column, field, excerpt, errors } = details;
    const safe = { file, line, column, path, field, excerpt: excerpt && maskControls(excerpt), errors, advice };
    super(compose(whole, safe), details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.reason = whole;
    for (const key of ['file', 'line', 'column', 'path', 'field', 'excerpt', 'errors', 'advice'] as const) {
      if (safe[key] !== undefined) Object.assign(this, { [key]: safe[key] });
    }
  }

  override get name(): string {
    return 'XmlError';
  }
}

/** A problem that did not stop the reading. */
export interface XmlWarning {
  /** The code of the error that a stricter mode gives. */
  readonly code: XmlErrorCode;
  /** What was found and what was done about it. */
  readonly message: string;
  readonly line: number;
  readonly column: number;
  readonly path?: string | undefined;
  readonly field?: string | undefined;
}

/** A warning whose message is as short and as safe to print as an error's. */
export function warningOf(code: XmlErrorCode, message: string, details: XmlErrorDetails): XmlWarning {
  const { line = 1, column = 1, path, field } = details;
  const warning = { code, message: shown(message, LONGEST_REASON), line, column, path: path || undefined };
  return field === undefined ? warning : { ...warning, field };
}

/** What an error says to whoever sent the document: its reason, less the advice for the programmer. */
export function withoutAdvice({ reason, advice }: Pick<XmlError, 'reason' | 'advice'>): string {
  return advice && reason.endsWith(` ${advice}`) ? reason.slice(0, -advice.length - 1) : reason;
}

function shown(text: string, most: number): string {
  return escapeControls(abridge(String(text), most));
}

function compose(reason: string, { file, line, column, path, field, excerpt }: XmlErrorDetails): string {
  const location = [file, line && `line ${line}`, column && `column ${column}`, path].filter(Boolean).join(', ');
  const head = field && !reason.includes(field) ? `${field}: ${reason}` : reason;
  return [head, location && `  at ${location}`, excerpt?.replace(/^/gm, '  | ')].filter(Boolean).join('\n');
}

/** The message of anything that can be thrown. */
export function messageOf(thrown: unknown): string {
  if (thrown instanceof XmlError) return thrown.reason;
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** Quotes a document's text for a message: on one line, and cut short. */
export function quote(text: string, most = 60): string {
  return escapeControls(JSON.stringify(text.length > most ? `${text.slice(0, most)}…` : text));
}
