import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { tagRule, textRule, XmlError, XmlParser, XmlReader } from 'xmlbind/engine';
import { damaged, wellFormed } from '../support/documents.js';
import { bytesOf, cut, eventParser, eventsOf, outcomeOf } from '../support/events.js';

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 350) };
const anyDocument = fc.oneof(wellFormed, { arbitrary: damaged, weight: 3 });
const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 4 });

/** The events from saxes on its own, which shares no code with the engine, or undefined if it refuses the document. */
function reference(xml) {
  const events = [];
  const parser = new SaxesParser({ xmlns: true });
  const expanded = ({ uri, local }) => (uri ? `[${uri}]${local}` : local);
  let depth = 0;
  const addText = (text) => {
    if (depth === 0 || text === '') return;
    if (events.at(-1)[0] === 'text') events.at(-1)[1] += text;
    else events.push(['text', text]);
  };
  parser.on('opentag', (tag) => {
    const attributes = Object.values(tag.attributes).filter(({ uri }) => uri !== 'http://www.w3.org/2000/xmlns/');
    events.push(['start', expanded(tag), attributes.map((attribute) => [expanded(attribute), attribute.value])]);
    depth++;
  });
  parser.on('closetag', () => events.push(['end']) && depth--);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('comment', (text) => depth > 0 && events.push(['comment', text]));
  parser.on('processinginstruction', ({ target, body }) => depth > 0 && events.push(['instruction', target, body]));
  try {
    parser.write(xml).close();
    return events;
  } catch {
    return undefined;
  }
}

test('well-formed documents give the events of saxes on its own', () => {
  fc.assert(
    fc.property(wellFormed, (xml) => void expect(eventsOf(xml, { mode: 'strict' })).toEqual(reference(xml))),
    settings,
  );
});

test('what saxes on its own refuses is refused, though no rule reads it', () => {
  const checker = new XmlParser([tagRule('/none', () => {})], { mode: 'strict' });
  fc.assert(
    fc.property(damaged, (xml) => {
      if (reference(xml) === undefined) expect(() => checker.parse(xml)).toThrow(XmlError);
    }),
    settings,
  );
});

test('a part that is skipped gets the same error as one that is read', () => {
  const checker = new XmlParser([tagRule('/r/b/a', () => {})]);
  fc.assert(
    fc.property(damaged, (xml) => {
      const [skipped, read] = [checker, eventParser].map((parser) => {
        try {
          return parser.parse(xml, []);
        } catch (error) {
          return error.message;
        }
      });
      expect(skipped).toBe(read);
    }),
    { ...settings, numRuns: settings.numRuns * 5 },
  );
});

test('the short cuts for leaves and unwanted elements change no value, path or place', () => {
  const tell = (text, { user, path, line, column, namespace }) => user.push([text, path, line, column, namespace]);
  const rules = [
    textRule('/r/a', tell),
    textRule('/r/b|/r/Aa/p:a', tell, { content: 'own' }),
    textRule('/r/*:BB', tell),
  ];
  const parser = new XmlParser(rules, { prefixes: { p: 'urn:p' } });
  const leaves = fc.array(fc.tuple(fc.constantFrom('a', 'b', 'BB', 'p:a', 'c'), fc.constantFrom('', 'é\n', 'x')));
  fc.assert(
    fc.property(wellFormed, leaves, (document, list) => {
      const added = list.map(([name, text]) => `<${name}>${text}</${name}>`).join('');
      const xml = document.replace('</r>', `${added}<Aa>${added}</Aa>${added}</r>`);
      // saxes takes no short cuts.
      const [fast, general] = ['scanner', 'saxes'].map((tokenizer) => {
        const told = [];
        parser.parse(xml, told, { tokenizer });
        return told;
      });
      expect(fast).toEqual(general);
    }),
    settings,
  );
});

test('both tokenizers give the same values and the same verdict', async () => {
  await fc.assert(
    fc.asyncProperty(anyDocument, sizes, async (xml, cuts) => {
      const general = await outcomeOf(cut(bytesOf(xml), ...cuts), { tokenizer: 'saxes' });
      expect(general.events).toEqual((await outcomeOf(xml)).events);
    }),
    settings,
  );
});

test.each(['tolerant', 'recover'])('in %s mode no cut changes a result, an error or a warning', async (mode) => {
  await fc.assert(
    fc.asyncProperty(anyDocument, sizes, async (xml, cuts) => {
      const whole = await outcomeOf(xml, { mode });
      expect(await outcomeOf(cut(xml, ...cuts), { mode })).toEqual(whole);
      expect(await outcomeOf(cut(bytesOf(xml), ...cuts), { mode })).toEqual(await outcomeOf(bytesOf(xml), { mode }));
    }),
    settings,
  );
});

test('recovery changes nothing in a well-formed document, and tells of whatever it changes in another', async () => {
  await fc.assert(
    fc.asyncProperty(anyDocument, async (xml) => {
      const strict = await outcomeOf(xml, { mode: 'strict' });
      const recovered = await outcomeOf(xml, { mode: 'recover' });
      if (strict.events) expect(recovered).toEqual(strict);
      else expect(recovered.warnings).not.toEqual([]);
    }),
    settings,
  );
});

test('arbitrary bytes give a result or an XmlError, from the rules and from the reader', async () => {
  const spoilt = fc
    .tuple(anyDocument, fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }))
    .map(([xml, edits]) => {
      const bytes = bytesOf(xml);
      for (const [place, byte] of edits) bytes[place % bytes.length] = byte;
      return bytes;
    });
  await fc.assert(
    fc.asyncProperty(spoilt, sizes, fc.constantFrom('strict', 'recover'), async (bytes, cuts, mode) => {
      const whole = await outcomeOf(bytes, { mode });
      expect(await outcomeOf(cut(bytes, ...cuts), { mode })).toEqual(whole);
      let code;
      try {
        [...new XmlReader(bytes, { mode })];
      } catch (error) {
        code = error.code;
      }
      expect(code).toBe(whole.error);
    }),
    settings,
  );
});

test('arbitrary paths are compiled or refused with an XmlError', () => {
  const parts = [
    '/',
    '/',
    '//',
    'a',
    'p:',
    'z:',
    '*',
    '.',
    '@',
    '[',
    ']',
    '[1]',
    '[@a="v"]',
    '=',
    '!=',
    '"',
    '|',
    ' ',
    '[urn:x]',
    '😀',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...parts), { maxLength: 8 }), (path) => {
      try {
        new XmlParser([tagRule(`/${path.join('')}`, () => {})], { prefixes: { p: 'urn:p' } }).parse(
          '<a a="v"><a/></a>',
        );
      } catch (error) {
        expect(['invalid-path', 'invalid-rule']).toContain(error.code);
      }
    }),
    { ...settings, numRuns: settings.numRuns * 5 },
  );
});
