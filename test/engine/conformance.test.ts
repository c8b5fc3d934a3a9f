import { describe, expect, test } from 'vitest';
import { tagRule, XmlError, XmlParser, XmlReader } from 'xmlbind/engine';
import { hasCorpus, readCorpus } from '../support/corpus.js';
import { cut, outcomeOf } from '../support/events.js';

const cases = hasCorpus ? JSON.parse(readCorpus('xmlconf/index.json').toString()) : [];
const read = (file) => readCorpus(`xmlconf/${file}`);
const checker = new XmlParser([tagRule('/*', () => {})], { mode: 'strict' });

/**
 * The suite calls these ill-formed for a version number in an external entity. A processor that does not validate
 * need check only the document entity (XML §5.1), and §5.2 says that it may miss faults in what it does not read.
 */
const FAULT_IS_EXTERNAL = [13, 14, 15].map((number) => `ibm/xml-1.1/not-wf/P77/ibm77n${number}.xml`);

function isWellFormed(bytes, tokenizer) {
  try {
    checker.parse(bytes, undefined, { tokenizer });
    return true;
  } catch (error) {
    if (!(error instanceof XmlError) || error.code === 'handler-failed') throw error;
    return false;
  }
}

const ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const byName = (a, b) => (a.name < b.name ? -1 : 1);

/** The suite's canonical form: its first form, with the notations that the second adds. */
function canonical(bytes) {
  const reader = new XmlReader(bytes, { mode: 'strict', namespaces: false });
  const is11 = () => reader.declaration?.version === '1.1';
  const needsReference = (code) => code < 0x20 || (is11() && code >= 0x7f && code <= 0x9f);
  const escaped = (text) =>
    text.replace(
      /./gs,
      (found) => ESCAPES[found] ?? (needsReference(found.charCodeAt(0)) ? `&#${found.charCodeAt(0)};` : found),
    );
  let output = '';
  for (const type of reader.tokens()) {
    if (type === 'start-tag') {
      const attributes = [...reader.attributes].sort(byName).map(({ name, value }) => ` ${name}="${escaped(value)}"`);
      output += `<${reader.name}${attributes.join('')}>`;
    } else if (type === 'end-tag') output += `</${reader.name}>`;
    else if (type === 'instruction') output += `<?${reader.name} ${reader.text}?>`;
    else if (type === 'doctype') output += canonicalDoctype(reader.doctype);
    else if (type !== 'comment') output += escaped(reader.text);
  }
  return (is11() ? '<?xml version="1.1"?>' : '') + output;
}

function canonicalDoctype({ name, notations, instructions }) {
  const before = instructions.map(({ target, data }) => `<?${target} ${data}?>`).join('');
  const lines = [...notations].sort(byName).map((notation) => {
    const literals = [notation.publicId, notation.systemId].filter((id) => id !== undefined).map((id) => ` '${id}'`);
    return `<!NOTATION ${notation.name} ${notation.publicId === undefined ? 'SYSTEM' : 'PUBLIC'}${literals.join('')}>\n`;
  });
  return before + (lines.length === 0 ? '' : `<!DOCTYPE ${name} [\n${lines.join('')}]>\n`);
}

describe.skipIf(!hasCorpus)('the W3C conformance suite', () => {
  test.each(['scanner', 'saxes'])('gets the right verdict from %s wherever the document alone decides', (tokenizer) => {
    const wrong = cases.filter(({ file, wellFormed }) => isWellFormed(read(file), tokenizer) !== wellFormed);
    expect(wrong.map(({ file }) => file)).toEqual(FAULT_IS_EXTERNAL);
    expect(cases).toHaveLength(1624);
  });

  test('gets the canonical form wherever one is given', () => {
    const given = cases.filter((entry) => entry.canonical);
    for (const { file, canonical: form } of given) expect.soft(canonical(read(file)), file).toBe(read(form).toString());
    expect(given).toHaveLength(183);
  });

  test('reads the same from both tokenizers, in pieces, and in recovery', async () => {
    for (const { file, wellFormed } of cases) {
      const bytes = read(file);
      const whole = await outcomeOf(bytes);
      expect.soft(await outcomeOf(cut(bytes, 1, 7, 30)), file).toEqual(whole);
      const recovered = await outcomeOf(bytes, { mode: 'recover' });
      if (!wellFormed || whole.error) continue;
      expect.soft(await outcomeOf(bytes, { tokenizer: 'saxes' }), file).toEqual(whole);
      expect.soft(recovered, file).toEqual(whole);
    }
  });
});
