import { decodeHTML, decodeHTMLStrict } from 'entities/decode';
import { windows1252 } from '../../engine/internal.js';
import { leadingRun } from '../leading-run.js';

const BLOCKS = 'blockquote|br|center|dd|div|dl|dt|figcaption|figure|h[1-6]|hr|li|ol|p|pre|table|tbody|td|th|tr|ul';
const INLINE =
  'a|abbr|acronym|b|bdi|big|cite|code|del|dfn|em|font|i|img|ins|kbd|mark|nobr|q|rp|rt|ruby|s|samp|script|small|span|' +
  'strike|strong|style|sub|sup|time|tt|u|var|wbr';
const BLOCK = new RegExp(`^(?:${BLOCKS})$`);
const KNOWN = new RegExp(`^(?:${BLOCKS}|${INLINE})$`);

/** A tag. Its attributes need values, so that "a<b and c>d" is none. */
const TAG =
  /<(\/?)([a-z][\w:-]*)((?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>][^\s<>]*)(?:\s+[\w-]+(?=[\s/>])(?!\s*=))*)*)\s*(\/?)>/gi;
const HIDDEN = /<!--(?:.*?-->|.*)|<(script|style)\b[^<>]*>(?:.*?<\/\1>|.*)/gis;
const CDATA = /^<!\[CDATA\[(.*)\]\]>$/s;
const C1_CONTROL = /[\x80-\x9f]/g;
const lengthBeforeControl = /* @__PURE__ */ leadingRun('[^\\x80-\\x9f]');
const NEEDS_DECODING = /[&\x80-\x9f]/;

/** Some feeds escape the CDATA section too. HTML would take its start for a comment, and hide the first tag with it. */
export function withoutCdata(html: string): string {
  return html.startsWith('<![') ? html.replace(CDATA, '$1') : html;
}

/** Feeds write &#146; for ’, as HTML lets them. In XML it is a control character, which shows as nothing. */
export function withoutControls(text: string): string {
  if (lengthBeforeControl(text) === text.length) return text;
  return text.replace(C1_CONTROL, (control) => String.fromCharCode(windows1252(control.charCodeAt(0))));
}

/** Whether text that may be either is HTML: it has a known tag or a complete reference. */
export function looksLikeHtml(text: string): boolean {
  if (text.includes('&') && decodeHTMLStrict(text) !== text) return true;
  if (!text.includes('<')) return false;
  for (const [, closes, written, attributes] of text.matchAll(TAG)) {
    const name = written.toLowerCase();
    if (KNOWN.test(name) && (closes || attributes || /^(?:br|hr|li|p)$/.test(name))) return true;
  }
  return false;
}

/** The text that a piece of HTML shows. What only looks like a tag, as in `Vec<T>`, is kept. */
export function textOfHtml(html: string): string {
  if (!html.includes('<')) return decode(html, decodeHTML);
  return decode(withoutTags(withoutCdata(html), true), decodeHTML);
}

/**
 * The text of an RSS title, which may be HTML or may be plain and does not say. Tags go only if they are plainly
 * markup, and references are decoded only if they are complete, so "The <div> element" and "a?b&copy=1" stay whole.
 */
export function textOfUnknown(text: string): string {
  if (!text.includes('<')) return decode(text, decodeHTMLStrict);
  return decode(withoutTags(withoutCdata(text), false), decodeHTMLStrict);
}

function decode(text: string, decoder: (text: string) => string): string {
  if (!NEEDS_DECODING.test(text)) return text.trim();
  return decoder(withoutControls(text)).trim();
}

function withoutTags(source: string, isHtml: boolean): string {
  const tags = Array.from(source.matchAll(TAG), ([, closes, name]) => closes + name.toLowerCase());
  const present = new Set(tags);
  const isPair = (name: string): boolean => present.has(name) && present.has(`/${name}`);
  // A script or a comment that never ends is what the text is about.
  const shown = source.replace(HIDDEN, (hidden) => (/(?:-->|<\/(?:script|style)>)$/i.test(hidden) ? '' : hidden));
  const stripped = shown.replace(TAG, (tag, _, written: string, attributes: string, isEmpty: string) => {
    const name = written.toLowerCase();
    const isMarkup = isHtml
      ? isPair(name) ||
        attributes !== '' ||
        isEmpty !== '' ||
        (KNOWN.test(name) && name !== 'script' && name !== 'style')
      : KNOWN.test(name) && (isPair(name) || name === 'br' || (name === 'img' && attributes !== ''));
    if (!isMarkup) return tag;
    return BLOCK.test(name) ? ' ' : '';
  });
  return stripped === source ? source : stripped.replace(/[ \t\r\n]+/g, ' ');
}
