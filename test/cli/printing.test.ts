import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { save, xmlbind } from './running.js';

save({
  'a.xml.gz': gzipSync('<a><b>1</b><c><d/></c></a>'),
  'cut.xml.gz': gzipSync(`<a>${'<b>1</b>'.repeat(999)}</a>`).subarray(0, 30),
  'rows.mjs': `import { defineBinding, XmlAttr, XmlPath, XmlTag } from 'xmlbind';
    class Who {} class Row {} export class Rows {}
    const optional = { optional: true };
    defineBinding(Who, { fields: { name: XmlPath('.', String) } });
    defineBinding(Row, { fields: { n: XmlAttr('n', Number), who: XmlTag('who', () => Who, optional), tags: XmlPath('t', [String]) } });
    defineBinding(Rows, { root: 'rows', fields: { rows: XmlTag('row', () => [Row]) } });`,
});

describe.concurrent('the command', () => {
  it('reads gzip, and says which paths give no text', async () => {
    const { out, err, code } = await xmlbind('extract a.xml.gz /a/b /a/c /a/x /a/b/@y');
    expect({ out, code }).toEqual({ out: '{"path":"/a/b","value":"1"}\n', code: 0 });
    expect(err).toMatch(
      /\/a\/c matches only elements without text.*\n.*Nothing matches \/a\/x\..*\n.*no such attribute/,
    );
  });

  it('refuses gzip that is cut short', async () => {
    expect(await xmlbind('check cut.xml.gz')).toMatchObject({
      code: 1,
      err: expect.stringContaining('gzip data is cut'),
    });
  });

  it('prints CSV whose text is never a formula', async () => {
    const xml =
      '<rows><row n="-1"/><row n="2"><who>=1+1</who><t>a</t></row><row n="3"><who> @a,"b"\n</who></row></rows>';
    const { out } = await xmlbind('read - --model rows.mjs#Rows --each rows --csv', xml);
    expect(out).toBe('n,who.name,tags\n-1,,[]\n2,\'=1+1,"[""a""]"\n3,"\' @a,""b""\n",[]\n');
  });

  it('indents without touching text, markup or mixed content', async () => {
    const kept = [
      '<p><b>a</b><i>b</i></p>',
      '<p><b>a</b> later</p>',
      '<q><b>a</b> <i>b</i></q>',
      "<s  x='&#65;'> </s>",
      '<t> &e; <![CDATA[ ]]></t>',
      '<u xml:space="preserve"> <v/> </u>',
      '<!-- c -->',
    ];
    const prolog = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n<!DOCTYPE a [<!ENTITY e "é">]>\n`;
    const input = Buffer.from(`${prolog('ISO-8859-1')}<a> <l>${kept.join('')}</l></a>`, 'latin1');
    expect(await xmlbind('format - --indent 1', input)).toEqual({
      out: `${prolog('UTF-8')}<a>\n <l>\n${kept.map((line) => `  ${line}\n`).join('')} </l>\n</a>\n`,
      err: '',
      code: 0,
    });
  });

  it('formats a gzipped file, and nothing of a broken one', async () => {
    expect((await xmlbind('format a.xml.gz')).out).toBe('<a>\n  <b>1</b>\n  <c>\n    <d/>\n  </c>\n</a>\n');
    expect(await xmlbind('format -', '<a><b></a>')).toMatchObject({ out: '', code: 1 });
  });
});

describe.concurrent('control characters of the input do not reach the terminal', () => {
  it.each([
    ['a warning', 'extract - /r/v', '<?xml version="1.1"?><r xmlns="u&#x1B;[31m"><v>1</v></r>'],
    ['a value', 'extract - /r', '<r>\u009b31m</r>'],
    ['a sample', 'paths -', '<r><v>\u009b31m</v></r>'],
  ])('in %s', async (_, command, input) => {
    const { out, err } = await xmlbind(command, input);
    expect(out + err).toContain('31m');
    expect((out + err).replace(/[\n\t]/g, '')).not.toMatch(/\p{Cc}/u);
  });
});
