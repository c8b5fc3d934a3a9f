/** An attribute of an HTML tag. */
export interface HtmlAttribute {
  /** In lower case. */
  readonly name: string;
  /** As it is written, without its quotes. */
  readonly value: string;
  /** Where the value starts and ends, with its quotes. */
  readonly start: number;
  readonly end: number;
}

/** A start tag in HTML. */
export interface HtmlTag {
  /** In lower case. */
  readonly name: string;
  readonly attributes: readonly HtmlAttribute[];
}

/** The elements whose content is text, whatever it looks like. */
const RAW_TEXT = /^(?:script|style|textarea|title|xmp)$/;

/** The start tags of some HTML, found as a browser's tokenizer finds them, in one pass. */
export function* startTags(html: string): Generator<HtmlTag> {
  const opening = /<(?:([a-z][^\s/>]*)|!--)/gi;
  const attribute = /[\s/]*(?:>|$|([^\s/>][^\s/>=]*)(?:\s*=\s*("[^"]*"?|'[^']*'?|[^\s>]*))?)/y;
  for (let found = opening.exec(html); found !== null; found = opening.exec(html)) {
    const name = found[1]?.toLowerCase();
    let end = opening.lastIndex;
    if (name !== undefined) {
      const attributes: HtmlAttribute[] = [];
      attribute.lastIndex = end;
      for (let match = attribute.exec(html); match?.[1] !== undefined; match = attribute.exec(html)) {
        const [, key, written = ''] = match;
        const value = /^["']/.test(written) ? written.slice(1, -1) : written;
        const { lastIndex } = attribute;
        attributes.push({ name: key.toLowerCase(), value, start: lastIndex - written.length, end: lastIndex });
      }
      end = Math.max(end, attribute.lastIndex);
      if (html[end - 1] !== '>') return;
      yield { name, attributes };
    }
    if (name === undefined || RAW_TEXT.test(name)) {
      const closing = new RegExp(name === undefined ? '-->' : `</${name}`, 'gi');
      closing.lastIndex = name === undefined ? end - 2 : end;
      if (!closing.test(html)) return;
      end = closing.lastIndex;
    }
    opening.lastIndex = end;
  }
}
