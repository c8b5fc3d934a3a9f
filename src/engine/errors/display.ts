// A message may be printed on a terminal, logged or sent back, so what it shows of a document is short and inert.

/** Control characters but for the tab and the line feed, and the marks that reorder the text around them. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const CONTROLS = /[\x00-\x08\x0B-\x1F\x7F-\x9F\u202A-\u202E\u2066-\u2069]/g;

/** The text with its control characters as escapes such as `\u001b`, which JSON and JavaScript strings understand. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The text with U+FFFD for each control character, so that the others keep their columns. */
export function maskControls(text: string): string {
  return text.replace(CONTROLS, '\uFFFD');
}

/** The text in at most `most` characters, with `…` in place of its middle. */
export function abridge(text: string, most: number): string {
  if (text.length <= most) return text;
  const half = (most - 1) >> 1;
  const kept = `${text.slice(0, half).replace(/[\uD800-\uDBFF]$/, '')}…${text.slice(-half).replace(/^[\uDC00-\uDFFF]/, '')}`;
  // A copy, since a slice would keep the whole text alive.
  return [...kept].join('');
}
