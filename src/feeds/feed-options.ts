import { decodeHTMLStrict } from 'entities/decode';
import type { UnmarshalOptions } from '../binding/index.js';
import { XmlError, type XmlWarning } from '../engine/index.js';
import { optionsCheck, overlaid, provideHtmlEntities, quote, READ_OPTIONS } from '../engine/internal.js';
import { feedHints } from './recovery/hints.js';

/** The options of the functions that read feeds. Here `mode` is `'recover'` and `onError` is `'warn'` by default. */
export interface FeedOptions extends Omit<UnmarshalOptions, 'xmlns' | 'namespaces'> {
  /** The feed's own URL, which its relative links are resolved against. Default: that of a `Response`. */
  readonly url?: string | { readonly href: string } | undefined;
  /** Also resolves the relative links inside each item's HTML. */
  readonly resolveLinks?: boolean | undefined;
}

/** The options that let JSON Feed be read too. */
export interface JsonFeedOptions extends FeedOptions {
  /** Reads JSON Feed 1 and 1.1 as well. `format` may then be `'json'`. */
  readonly json: boolean;
}

/** Refuses a misspelt option. */
export const checkFeedOptions = /* @__PURE__ */ optionsCheck(`${READ_OPTIONS} url resolveLinks json onError`);

/** Of each code, so that a huge faulty feed streams in flat memory and a flood of one kind hides no other. */
const MOST_WARNINGS = 1000;

/** The options with the defaults for a document from the web. Its warnings are also added to `warnings`. */
export function forgiving(options: UnmarshalOptions, warnings: XmlWarning[]): UnmarshalOptions {
  // A bundle cannot load the table on demand.
  provideHtmlEntities(decodeHTMLStrict);
  const counts = new Map<string, number>();
  const defaults: UnmarshalOptions = {
    mode: options.mode ?? 'recover',
    onError: options.onError ?? 'warn',
    recoveryHints: feedHints,
    onWarning: (warning) => {
      const count = counts.get(warning.code) ?? 0;
      counts.set(warning.code, count + 1);
      if (count < MOST_WARNINGS) warnings.push(warning);
      options.onWarning?.(warning);
    },
  };
  return overlaid(options, defaults);
}

/** The document's own URL: the option, or else the source's. */
export function ownUrl({ url }: FeedOptions, sourceUrl?: string): string | undefined {
  if (url === undefined) return sourceUrl;
  const text = String(typeof url === 'string' ? url : url?.href);
  try {
    return new URL(text).href;
  } catch {
    throw new XmlError('invalid-argument', `The option url is the feed's absolute URL, not ${quote(text)}.`);
  }
}
