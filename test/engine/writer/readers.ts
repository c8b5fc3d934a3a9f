import { ParseOption, XmlDocument } from 'libxml2-wasm';
import { SaxesParser } from 'saxes';

/** A document as saxes reads it, with adjacent text joined. Each element has the prefixes that are in scope at it. */
export function readTree(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const open = [{ children: [], scope: { '': '', xml: 'http://www.w3.org/XML/1998/namespace' } }];
  const add = (node) => open.at(-1).children.push(node);
  const addText = (text) => {
    const { children } = open.at(-1);
    if (typeof children.at(-1) === 'string') children[children.length - 1] += text;
    else if (text !== '') add(text);
  };
  parser.on('opentag', ({ local, uri, attributes, ns }) => {
    const given = Object.values(attributes).filter(({ name, prefix }) => name !== 'xmlns' && prefix !== 'xmlns');
    const element = {
      name: `[${uri}]${local}`,
      attributes: given.map((attribute) => [`[${attribute.uri}]${attribute.local}`, attribute.value]),
      scope: { ...open.at(-1).scope, ...ns },
      children: [],
    };
    add(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('comment', (comment) => add({ comment }));
  parser.on('processinginstruction', ({ target, body }) => add({ target, data: body }));
  parser.write(xml).close();
  return open[0];
}

/** The bytes as libxml2 decodes and reads them, written out again by it. Throws if it finds them ill-formed. */
export function throughLibxml2(bytes) {
  const document = XmlDocument.fromBuffer(bytes, { option: ParseOption.XML_PARSE_NOENT });
  try {
    return document.toString({ format: false, encoding: 'utf-8' });
  } finally {
    document.dispose();
  }
}

/** ISO-8859-1 is decoded as a browser does, so that a byte from 0x80 to 0x9F would show as another character. */
export function decode(bytes, encoding) {
  if (encoding === 'UTF-8' || encoding === 'UTF-16') return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  const isSafe = (byte) => byte < 0x80 || (byte >= 0xa0 && encoding === 'ISO-8859-1');
  return Array.from(bytes, (byte) => (isSafe(byte) ? String.fromCharCode(byte) : '\uFFFD')).join('');
}
