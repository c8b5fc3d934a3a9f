import { kindOf, messageOf, quote } from '../../engine/internal.js';
import { parseFeedDate } from '../values/feed-date.js';
import type { JsonDocument } from './json-document.js';

/** An object in a JSON document. A member of the wrong type is reported, and counts as absent. */
export class JsonObject<Shape> {
  constructor(
    readonly data: Shape,
    private readonly path: string,
    private readonly document: JsonDocument,
  ) {}

  text(key: keyof Shape & string): string | undefined {
    return this.textOf(this.data[key], key);
  }

  number(key: keyof Shape & string): number | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    const number = Number(text);
    return number >= 0 && Number.isFinite(number) ? number : this.reject(key, this.data[key], 'a number');
  }

  date(key: keyof Shape & string): Date | undefined {
    const text = this.text(key);
    try {
      return text === undefined ? undefined : parseFeedDate(text);
    } catch (cause) {
      this.document.reject(`${this.path}/${key}`, text, `Cannot read ${quote(String(text))}. ${messageOf(cause)}`);
      return undefined;
    }
  }

  texts(key: keyof Shape & string): string[] {
    return this.list(key).flatMap((value) => this.textOf(value, key) ?? []);
  }

  /** `fromText` makes an object of a string that stands in its place. */
  objects<Inner>(key: keyof Shape & string, fromText?: (text: string) => Inner): JsonObject<Inner>[] {
    return this.list(key).flatMap((written, index) => {
      const value = typeof written === 'string' && fromText ? fromText(written) : written;
      if (isRecord(value)) return new JsonObject(value as Inner, `${this.path}/${key}/${index}`, this.document);
      return this.reject(key, value, 'an object') ?? [];
    });
  }

  /** One value stands for a list of it. */
  private list(key: keyof Shape & string): unknown[] {
    const value = this.data[key];
    return (Array.isArray(value) ? value : [value]).filter((each) => each != null);
  }

  private textOf(value: unknown, key: string): string | undefined {
    if (typeof value === 'string' || typeof value === 'number') return String(value).trim() || undefined;
    // PHP gives false for what is missing.
    return value == null || value === false ? undefined : this.reject(key, value, 'a string');
  }

  private reject(key: string, value: unknown, expected: string): undefined {
    const found = typeof value === 'string' ? quote(value) : kindOf(value);
    this.document.reject(`${this.path}/${key}`, value, `Expected ${expected} for "${key}", but found ${found}.`);
    return undefined;
  }
}

/** Whether a JSON value is an object. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
