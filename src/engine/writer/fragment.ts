import { XmlError } from '../errors/xml-error.js';
import type { XmlNamespaces } from '../options.js';
import { XmlReader } from '../reader/xml-reader.js';
import { isNcName } from '../syntax/characters.js';
import { XSI_NAMESPACE } from '../syntax/namespaces.js';
import { standInTags } from './stand-in.js';
import type { XmlWriter } from './xml-writer.js';

type Declarations = readonly (readonly [prefix: string, namespace: string])[];
type Step = (writer: XmlWriter) => unknown;

/** The calls that write a fragment, gathered first so that one that is ill-formed leaves the writer as it was. */
interface Replay {
  readonly steps: Step[];
  /** It has text outside its elements. */
  isMixed: boolean;
}

/**
 * Writes a string of XML content: any mix of elements, text, CDATA, comments and instructions. It is parsed and written
 * again, so its names keep their namespaces wherever it lands, and nothing inside its elements is indented.
 * `namespaces` says what is in scope around the string. By default nothing is, whatever the writer has declared.
 */
export function writeFragment(writer: XmlWriter, xml: string, namespaces: XmlNamespaces = {}): XmlWriter {
  const { steps, isMixed } = parse(xml, namespaces, writer);
  if (isMixed && writer.depth > 0) writer.mixed();
  try {
    for (const step of steps) step(writer);
  } catch (error) {
    if (error instanceof XmlError) writer.fail(error);
    throw error;
  }
  return writer;
}

function parse(xml: string, { xmlns = '', prefixes = {} }: XmlNamespaces, writer: XmlWriter): Replay {
  const place = () => ({ path: writer.path || undefined });
  if (typeof xml !== 'string') throw new XmlError('invalid-argument', 'A fragment must be a string.', place());
  const around = Object.entries(prefixes);
  const stray = around.find(([prefix]) => !isNcName(prefix));
  if (stray) throw new XmlError('invalid-name', `"${stray[0]}" cannot be a prefix.`, place());
  if (xmlns !== '') around.unshift(['', xmlns]);
  const [start, end] = standInTags(around);
  // The string is the caller's own and is in memory already, and with no DOCTYPE it cannot expand.
  const limits = { depth: Infinity, attributes: Infinity, nameLength: Infinity, valueSize: Infinity };
  try {
    return record(new XmlReader(start + xml + end, { mode: 'strict', limits }), around);
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw cause;
    throw new XmlError(cause.code, `The fragment is not well-formed${describe(cause, start)}`, { ...place(), cause });
  }
}

/** The reader's complaint without the stand-in element and the reading modes, which mean nothing to the caller. */
function describe({ code, reason, line = 1, column = 1 }: XmlError, standIn: string): string {
  if (code === 'truncated') return '. It ends inside a piece of markup.';
  const at = ` at its line ${line}, column ${line === 1 ? Math.max(1, column - [...standIn].length) : column}`;
  if (reason.includes('xmlbind-content')) return `${at}. Its start and end tags do not pair up.`;
  return `${at}. ${reason.replace(/ [^.]*mode: '\w+'\.$/, '')}`;
}

function record(reader: XmlReader, around: Declarations): Replay {
  const replay: Replay = { steps: [], isMixed: false };
  const { steps } = replay;
  for (const type of reader.tokens()) {
    const { name, text, depth } = reader;
    if (type === 'start-tag') {
      if (depth > 1) steps.push(startStep(reader, depth === 2 ? around : []));
    } else if (type === 'end-tag') {
      if (depth > 1) steps.push((writer) => writer.end());
    } else if (type === 'comment') steps.push((writer) => writer.comment(text));
    else if (type === 'instruction') steps.push((writer) => writer.instruction(name, text));
    else {
      replay.isMixed ||= depth === 1;
      steps.push((writer) => (type === 'cdata' ? writer.cdata(text) : writer.text(text)));
    }
  }
  return replay;
}

/** Every declaration is kept, used by a name or not, since a value may be a QName. */
function startStep(reader: XmlReader, inherited: Declarations): Step {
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
