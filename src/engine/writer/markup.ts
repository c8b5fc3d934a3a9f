import { quote } from '../errors/xml-error.js';
import { isSpace } from '../syntax/characters.js';
import type { Escaper } from './escaper.js';
import { checkPlainName } from './names.js';

/** XMLDecl, XML §2.8. */
export function declarationMarkup(standalone: boolean | undefined, { encoding, quote, refuse }: Escaper): string {
  if (standalone !== undefined && typeof standalone !== 'boolean') {
    refuse('invalid-argument', `standalone is true or false, not '${String(standalone)}'.`);
  }
  const rest = standalone === undefined ? '' : ` standalone="${standalone ? 'yes' : 'no'}"`;
  return `<?xml version="1.0" encoding="${encoding.name}"${rest}?>`.replaceAll('"', quote);
}

/** Comment, XML §2.5. */
export function commentMarkup(text: string, escaper: Escaper): string {
  escaper.literal(text, 'The comment');
  if (text.includes('--') || text.endsWith('-')) {
    const reason = `A comment cannot hold "--" or end with "-", and ${quote(text)} does. Put a space after the hyphen.`;
    escaper.refuse('invalid-write', reason);
  }
  return `<!--${text}-->`;
}

/** PI, XML §2.6. */
export function instructionMarkup(target: string, data: string, escaper: Escaper): string {
  checkPlainName(target, "An instruction's target", escaper);
  if (target.toLowerCase() === 'xml') {
    escaper.refuse('invalid-name', `The target "${target}" is reserved. For the XML declaration, call declaration().`);
  }
  escaper.literal(data, "The instruction's data");
  if (data.includes('?>')) {
    escaper.refuse('invalid-write', `An instruction's data cannot hold "?>", and ${quote(data)} does.`);
  }
  if (isSpace(data.charCodeAt(0))) {
    const reason = `The instruction's data ${quote(data)} starts with white space, which a reader drops. Trim it.`;
    escaper.refuse('invalid-write', reason);
  }
  return data === '' ? `<?${target}?>` : `<?${target} ${data}?>`;
}
