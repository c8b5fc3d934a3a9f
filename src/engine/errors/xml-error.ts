import type { XmlErrorCode } from './codes.js';

/** Where a problem is, and what lies behind it. */
export interface XmlErrorDetails {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly path?: string | undefined;
  readonly field?: string | undefined;
  readonly excerpt?: string | undefined;
  readonly cause?: unknown;
  readonly errors?: readonly XmlError[] | undefined;
}

/** The one kind of error that xmlbind throws. */
export class XmlError extends Error {
  /** What went wrong, stable across releases. */
  readonly code: XmlErrorCode;
  /** The message without the place and the excerpt. */
  readonly reason: string;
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
  /** With `onError: 'collect'`, every error that was found. */
  declare readonly errors?: readonly XmlError[];

  constructor(code: XmlErrorCode, reason: string, details: XmlErrorDetails = {}) {
    super(compose(reason, details), details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.reason = reason;
    for (const key of ['file', 'line', 'column', 'path', 'field', 'excerpt', 'errors'] as const) {
      if (details[key] !== undefined) Object.assign(this, { [key]: details[key] });
    }
  }

  override get name(): string {
    return 'XmlError';
  }
}

/** A slip that was passed over, or a repair that was made. */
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

function compose(reason: string, { file, line, column, path, field, excerpt }: XmlErrorDetails): string {
  const place = [file, line && `line ${line}`, column && `column ${column}`, path].filter(Boolean).join(', ');
  const head = field && !reason.includes(field) ? `${field}: ${reason}` : reason;
  return [head, place && `  at ${place}`, excerpt?.replace(/^/gm, '  | ')].filter(Boolean).join('\n');
}

/** The message of anything that can be thrown. */
export function messageOf(thrown: unknown): string {
  if (thrown instanceof XmlError) return thrown.reason;
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** Quotes a document's text for a message: on one line, and cut short. */
export function quote(text: string, most = 60): string {
  return JSON.stringify(text.length > most ? `${text.slice(0, most)}…` : text);
}
