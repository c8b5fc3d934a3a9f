import { XmlReader } from '../../engine/index.js';

/** One file of a WSDL, as the generated module `wsdl` has it. The first is the WSDL itself. */
export interface WsdlDocument {
  readonly text: string;
  /** For each location that the file imports or includes, the index of that file. */
  readonly imports?: { readonly [location: string]: number };
}

const WSDL_NAMESPACE = 'http://schemas.xmlsoap.org/wsdl/';

/** The file that a GET asks for: the WSDL, or with `?import=N` a file that it needs. */
export function serveWsdl(
  documents: readonly WsdlDocument[],
  portName: string | undefined,
  requested: URL,
  address: string | URL = requested.origin + requested.pathname,
): Response {
  const index = requested.searchParams.get('import') ?? '0';
  const document = /^\d+$/.test(index) ? documents[Number(index)] : undefined;
  if (document === undefined) return new Response('There is no such file.', { status: 404 });
  const text = `<?xml version="1.0" encoding="UTF-8"?>\n${relocate(document, portName, String(address))}\n`;
  return new Response(text, { headers: { 'content-type': 'text/xml; charset=utf-8' } });
}

/** Points the imports and the port at this handler, and drops the other ports, which it does not serve. */
function relocate({ text, imports = {} }: WsdlDocument, portName: string | undefined, address: string): string {
  const reader = new XmlReader(text);
  const pieces: string[] = [];
  const isAt = (localName: string): boolean => reader.localName === localName && reader.namespace === WSDL_NAMESPACE;
  let service = { start: 0, hasPort: false };
  for (const type of reader.tokens()) {
    let { raw } = reader;
    if (type === 'start-tag' && isAt('service')) service = { start: pieces.length, hasPort: false };
    if (type === 'start-tag' && isAt('port')) {
      if (portName !== undefined && reader.attribute('name') !== portName) {
        reader.skipSubTree();
        continue;
      }
      service.hasPort = true;
    }
    const name = reader.attribute('schemaLocation') === undefined ? 'location' : 'schemaLocation';
    const location = type === 'start-tag' ? reader.attribute(name)?.trim() : undefined;
    if (location !== undefined && reader.localName === 'address') raw = withValue(raw, name, address);
    else if (location !== undefined && Object.hasOwn(imports, location)) {
      raw = withValue(raw, name, `${address}${address.includes('?') ? '&' : '?'}import=${imports[location]}`);
    }
    // WCF gives a port's address a second time, for WS-Addressing.
    if (
      type === 'text' &&
      /service(\[\d+\])?\/[^/]*port[^/]*\/[^/]*EndpointReference\/[^/]*Address$/.test(reader.path)
    ) {
      raw = escaped(address);
    }
    pieces.push(raw);
    if (type === 'end-tag' && isAt('service') && !service.hasPort) pieces.length = service.start;
  }
  return pieces.join('');
}

/** A start tag with another value for one attribute. Each attribute is matched, so none is found inside another. */
function withValue(tag: string, name: string, value: string): string {
  const attribute = /([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;
  return tag.replace(attribute, (whole, found) => (found === name ? `${name}="${escaped(value)}"` : whole));
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
