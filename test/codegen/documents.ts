import { readFileSync } from 'node:fs';
import { XmlBufferInputProvider, XmlDocument, XsdValidator, xmlRegisterInputProvider } from 'libxml2-wasm';
import { xmlRegisterFsInputProviders } from 'libxml2-wasm/lib/nodejs.mjs';
import { SaxesParser } from 'saxes';

const remote = new XmlBufferInputProvider({});
xmlRegisterFsInputProviders();
xmlRegisterInputProvider(remote);

/** A function that gives libxml2's complaints about a document, or `''`. `locations` has files for remote schemas. */
export function validatorOf(schema, locations = {}) {
  for (const [url, file] of Object.entries(locations)) remote.addBuffer(url, readFileSync(file));
  const validator = XsdValidator.fromDoc(XmlDocument.fromBuffer(readFileSync(schema), { url: schema }));
  return (xml) => {
    const document = XmlDocument.fromString(xml);
    try {
      validator.validate(document);
      return '';
    } catch (error) {
      return error.message;
    } finally {
      document.dispose();
    }
  };
}

/** A document's elements, attributes and text in order, one to a line, without its prefixes and its indentation. */
export function contentOf(xml) {
  const lines = [];
  let text = '';
  const parser = new SaxesParser({ xmlns: true });
  const add = (line) => {
    lines.push(...(text.trim() ? [JSON.stringify(text)] : []), line);
    text = '';
  };
  const append = (run) => {
    text += run;
  };
  parser.on('opentag', ({ uri, local, attributes }) => {
    const own = Object.values(attributes).filter((each) => each.uri !== 'http://www.w3.org/2000/xmlns/');
    add(`<[${uri}]${local} ${own.map((each) => `[${each.uri}]${each.local}=${JSON.stringify(each.value)}`).sort()}>`);
  });
  parser.on('closetag', ({ local }) => add(`</${local}>`));
  parser.on('text', append);
  parser.on('cdata', append);
  parser.write(xml).close();
  return lines;
}

/** Reads a document with whichever of the roots is its own, and gives that class and the object. */
export function readWithRoots({ unmarshal }, roots, xml) {
  for (const root of roots) {
    try {
      return { root, object: unmarshal(root, xml) };
    } catch (error) {
      if (error.code !== 'wrong-root') throw error;
    }
  }
  throw new Error('None of the roots reads the document.');
}
