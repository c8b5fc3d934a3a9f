import { unmarshalStream, XmlAttr, XmlRoot } from 'xmlbind';
import { loadSchema } from 'xmlbind/schema';

@XmlRoot('rows')
class Rows {
  @XmlAttr('row/@n', [Number]) numbers: number[] = [];
}

const download = async (name: string) => (await fetch(name)).text();

async function run() {
  const name = `${location.origin}/rows.xsd`;
  const schema = await loadSchema({ name, content: await download(name) }, { resolve: ({ name }) => download(name) });
  const { numbers } = await unmarshalStream(Rows, await fetch('/windows-1251.xml'), { schema });
  const problems = await schema.validateStream(new Response('<rows><row n="1"/>\n<row n="01"/>\n<row n="x"/></rows>'));
  const byPath = await loadSchema('rows.xsd').catch(({ code }) => code);
  return { numbers, problems: problems.map(({ code, line }) => `${line}: ${code}`), byPath };
}

run().then(
  (outcome) => console.log(JSON.stringify(outcome)),
  (error) => console.log(JSON.stringify({ failed: error.stack })),
);
