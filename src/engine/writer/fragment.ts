import { withoutAdvice, XmlError } from '../errors/xml-error.js';
import type { XmlNamespaces } from '../options.js';
import { XmlReader } from '../reader/xml-reader.js';
import { isNcName } from '../syntax/characters.js';
import { XSI_NAMESPACE } from '../syntax/namespaces.js';
import { standInTags } from './stand-in.js';
import type { XmlWriter } from './xml-writer.js';

type Declarations = readonly (readonly [prefix: string, namespace: string])[];
type WriterCall = (writer: XmlWriter) => unknown;

/** Is shown each token that lies directly in a fragment, other than an end tag, before anything is written. */
export type FragmentCheck = (reader: XmlReader) => void;

/** The calls for a longer fragment would take many times its size, so it is read twice instead. */
const LONGEST_RECORDED = 65_536;

/**
 * Writes a string of XML content: any mix of elements, text, CDATA, comments and instructions. It is parsed and written
 * again, so its names keep their namespaces wherever it lands, and nothing inside its elements is indented.
 * `namespaces` says what is in scope around the string. By default nothing is, whatever the writer has declared.
 */
export function writeFragment(writer: XmlWriter, xml: string, namespaces: XmlNamespaces = {}): XmlWriter {
  return writeCheckedFragment(writer, xml, namespaces, () => {});
}

/** The same, unless `check` throws. A fragment that is refused or ill-formed leaves the writer as it was. */
export function writeCheckedFragment(
  writer: XmlWriter,
  xml: string,
  namespaces: XmlNamespaces,
  check: FragmentCheck,
): XmlWriter {
  let isMixed = false;
  const calls: WriterCall[] = [];
  const isShort = xml?.length <= LONGEST_RECORDED;
  const [reader, around] = open(xml, namespaces, writer);
  while (nextToken(reader, around, writer)) {
    const { type, depth } = reader;
    if (depth === (type === 'start-tag' ? 2 : 1)) {
      check(reader);
      isMixed ||= type !== 'start-tag' && type !== 'comment' && type !== 'instruction';
    }
    if (isShort) calls.push(callFor(reader, around));
  }
  if (isMixed && writer.depth > 0) writer.mixed();
  try {
    if (isShort) for (const call of calls) call(writer);
    else
      for (const [again] = open(xml, namespaces, writer); nextToken(again, around, writer); )
        callFor(again, around)(writer);
  } catch (error) {
    if (error instanceof XmlError) writer.fail(error);
    throw error;
  }
  return writer;
}

/** A reader of the fragment inside a stand-in element, and what that element declares. */
function open(xml: string, { xmlns = '', prefixes = {} }: XmlNamespaces, writer: XmlWriter): [XmlReader, Declarations] {
  const location = () => ({ path: writer.path || undefined });
  if (typeof xml !== 'string') throw new XmlError('invalid-argument', 'A fragment must be a string.', location());
  const around = Object.entries(prefixes);
  const stray = around.find(([prefix]) => !isNcName(prefix));
  if (stray) throw new XmlError('invalid-name', `"${stray[0]}" cannot be a prefix.`, location());
  if (xmlns !== '') around.unshift(['', xmlns]);
  const [start, end] = standInTags(around);
  // The string is the caller's own and is in memory already, and with no DOCTYPE it cannot expand.
  const limits = { depth: Infinity, attributes: Infinity, nameLength: Infinity, valueSize: Infinity };
  return [new XmlReader(start + xml + end, { mode: 'strict', limits }), around];
}

/** Moves to the fragment's next token, and tells whether there is one. */
function nextToken(reader: XmlReader, around: Declarations, writer: XmlWriter): boolean {
  try {
    let type = reader.nextToken();
    while (reader.depth === 1 && (type === 'start-tag' || type === 'end-tag')) type = reader.nextToken();
    return type !== 'end-document';
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw cause;
    const reason = `The fragment is not well-formed${describe(cause, standInTags(around)[0])}`;
    throw new XmlError(cause.code, reason, { path: writer.path || undefined, cause });
  }
}

/** The reader's complaint without the stand-in element and the reading options, which mean nothing to the caller. */
function describe(error: XmlError, standIn: string): string {
  const { code, line = 1, column = 1 } = error;
  if (code === 'truncated') return '. It ends inside a piece of markup.';
  const at = ` at its line ${line}, column ${line === 1 ? Math.max(1, column - [...standIn].length) : column}`;
  const isUnpaired = code === 'mismatched-tag' || code === 'outside-root';
  return `${at}. ${isUnpaired ? 'Its start and end tags do not pair up.' : withoutAdvice(error)}`;
}

function callFor(reader: XmlReader, around: Declarations): WriterCall {
  const { type, name, text } = reader;
  if (type === 'start-tag') return startCall(reader, reader.depth === 2 ? around : []);
  if (type === 'end-tag') return (writer) => writer.end();
  if (type === 'comment') return (writer) => writer.comment(text);
  if (type === 'instruction') return (writer) => writer.instruction(name, text);
  return (writer) => (type === 'cdata' ? writer.cdata(text) : writer.text(text));
}

/** Every declaration is kept, used by a name or not, since a value may be a QName. */
function startCall(reader: XmlReader, inherited: Declarations): WriterCall {
  const { name, namespace, attributes } = reader;
  const declarations = new Map([...inherited, ...reader.declarations]);
  // The writer undeclares the default for a name in no namespace by itself, but cannot know of one in a value.
  if (reader.attribute('type', XSI_NAMESPACE)?.includes(':') === false)
    declarations.set('', reader.namespaceOf('') ?? '');
  return (writer) => {
    writer.start(name, namespace).mixed();
    for (const [prefix, uri] of declarations) writer.declare(prefix, uri);
    for (const attribute of attributes) writer.attribute(attribute.name, attribute.value, attribute.namespace);
  };
}
