import { marshal, unmarshalEach, unmarshalStream, XmlAttr, XmlPath, XmlRoot, XmlTag } from 'xmlbind';
import { readFeedStream } from 'xmlbind/feeds';
import { unmarshalRequest } from 'xmlbind/http';

class Row {
  @XmlAttr('n', Number) n!: number;
  @XmlPath('.') text!: string;
}

@XmlRoot('rows')
class Rows {
  @XmlTag('row', () => [Row]) rows: Row[] = [];
}

const violations: string[] = [];
document.addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI));

let wasmInstances = 0;
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(target, parameters) {
    const instance = Reflect.construct(target, parameters);
    wasmInstances++;
    return instance;
  },
});

async function run() {
  const rows: Row[] = [];
  for await (const row of unmarshalEach(Rows, 'rows', await fetch('/rows.xml'))) {
    // The server holds back the rest of the document until it is told that the first row has been read.
    if (rows.push(row) === 1) await fetch('/go-on');
  }
  const cyrillic = await unmarshalStream(Rows, await fetch('/windows-1251.xml'));
  const japanese = await unmarshalStream(Rows, await fetch('/shift_jis.xml'));
  const body = await new Response(
    new Blob([marshal(cyrillic)]).stream().pipeThrough(new CompressionStream('gzip')),
  ).blob();
  const headers = { 'content-type': 'application/xml', 'content-encoding': 'gzip' };
  const posted = await unmarshalRequest(Rows, new Request('/', { method: 'POST', body, headers }));
  const { title } = await readFeedStream(await fetch('/feed.xml'));
  const error = await unmarshalStream(Rows, '<rows>\n<row n="x"/></rows>').catch(({ code, line }) => ({ code, line }));
  const texts = [cyrillic, japanese, posted].map(({ rows }) => rows[0].text);
  return { rows, texts, title, error, wasmInstances, violations };
}

run().then(
  (outcome) => console.log(JSON.stringify(outcome)),
  (error) => console.log(JSON.stringify({ failed: error.stack })),
);
