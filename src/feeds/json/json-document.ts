import type { UnmarshalOptions } from '../../binding/index.js';
import { XmlError, type XmlErrorCode, type XmlErrorDetails } from '../../engine/index.js';
import { messageOf, warningOf } from '../../engine/internal.js';

/** A string, a comma before a closing bracket, or an `id` that is too long a number to be exact. */
const TOKEN = /"id"\s*:\s*(\d{16,})(?=\s*[,}])|"|,(?=\s*[\]}])/g;
const LONG_ID = /"id"\s*:\s*\d{16}/;
/** Each costs a search of the text. */
const MOST_LOCATED = 100;

/** A document of JSON, which reports its problems as one of XML does. */
export class JsonDocument {
  readonly data: unknown;
  private readonly errors: XmlError[] = [];
  private located = 0;

  constructor(
    private readonly text: string,
    private readonly options: UnmarshalOptions,
  ) {
    try {
      this.data = JSON.parse(text);
    } catch (cause) {
      const reason = `The document is not valid JSON: ${messageOf(cause)}.`;
      const details = { ...this.position(Number(/position (\d+)/.exec(messageOf(cause))?.[1] ?? text.length)), cause };
      try {
        this.data = JSON.parse(repaired(text));
      } catch {
        throw new XmlError('invalid-markup', reason, details);
      }
      this.repair('invalid-markup', reason, 'Control characters in strings and final commas are accepted.', details);
      return;
    }
    if (LONG_ID.test(text)) this.data = JSON.parse(repaired(text));
  }

  /** Tells of a repair in recovery, and refuses the document otherwise. */
  repair(code: XmlErrorCode, reason: string, repair: string, details: XmlErrorDetails = {}): void {
    if (this.options.mode !== 'recover') throw new XmlError(code, reason, details);
    this.options.onWarning?.(warningOf(code, `${reason} ${repair}`, details));
  }

  /** Reports a value that cannot be read, as `onError` says. */
  reject(path: string, value: unknown, reason: string): void {
    const key = JSON.stringify(path.slice(path.lastIndexOf('/') + 1));
    const sign = typeof value === 'string' ? JSON.stringify(value) : key;
    const details = { ...this.position(this.located++ < MOST_LOCATED ? this.text.indexOf(sign) : 0), path };
    const { onError, onWarning } = this.options;
    if (onError === 'throw') throw new XmlError('invalid-value', reason, details);
    if (onError !== 'collect') onWarning?.(warningOf('invalid-value', reason, details));
    else if (this.errors.length < MOST_LOCATED) this.errors.push(new XmlError('invalid-value', reason, details));
  }

  /** Throws the errors that were collected. */
  finish(): void {
    const { errors } = this;
    if (errors.length === 1) throw new XmlError(errors[0].code, errors[0].reason, { ...errors[0], errors });
    if (errors.length > 1)
      throw new XmlError('multiple-errors', `The document has ${this.located} errors.`, { errors });
  }

  private position(offset: number): { line: number; column: number } {
    const lines = this.text.slice(0, Math.max(offset, 0)).split('\n');
    return { line: lines.length, column: lines[lines.length - 1].length + 1 };
  }
}

/** Feeds that are made from templates have line breaks in their strings, and a comma after their last item. */
function repaired(text: string): string {
  const token = new RegExp(TOKEN);
  let result = '';
  let copied = 0;
  for (let match = token.exec(text); match !== null; match = token.exec(text)) {
    result += text.slice(copied, match.index);
    if (match[1] !== undefined) result += `"id":"${match[1]}"`;
    if (match[0] === '"') {
      let end = match.index + 1;
      while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
      result += text.slice(match.index, end + 1).replace(/[^ -\uffff]/g, (each) => JSON.stringify(each).slice(1, -1));
      token.lastIndex = end + 1;
    }
    copied = token.lastIndex;
  }
  return result + text.slice(copied);
}
