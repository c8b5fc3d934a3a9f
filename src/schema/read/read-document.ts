import { type Class, unmarshal, XmlError, type XmlInput } from '../../index.js';
import type { SchemaReading } from './syntax.js';

/** A schema, a WSDL or a catalog that has been found, and is read only if it is new. */
export interface FoundDocument {
  /** What errors call it, and what the locations in it are relative to. */
  readonly name: string;
  /** The same for every name that leads to this document. */
  readonly id: string;
  content(): XmlInput | Promise<XmlInput>;
}

/** What an `include`, `import` or `redefine` asks for. */
export interface SchemaRequest {
  /** The `schemaLocation`, as it is written. An import may have none. */
  readonly location: string | undefined;
  /** The namespace of an import. */
  readonly namespace: string | undefined;
  /** The name of the document that asks. */
  readonly from: string;
}

/** Finds what a schema refers to: in files, through the user's resolver, or among documents that are built in. */
export type DocumentFinder = (request: SchemaRequest) => Promise<FoundDocument | undefined>;

/** A document that is in memory. */
export function documentOf(name: string, content: XmlInput): FoundDocument {
  return { name, id: name, content: () => content };
}

/**
 * Reads a document into its classes. Any error names the document. A field of `type` may hold `SchemaDocument`s, as
 * `wsdl:types` does; those are then ready for `loadSchemas`.
 *
 * @param expected What the document should be, such as "an XML Schema".
 */
export async function readDocument<T extends object>(type: Class<T>, found: FoundDocument, expected: string) {
  const file = found.name;
  const content = await found.content();
  try {
    return unmarshal(type, content, { user: { file, nodes: [] } satisfies SchemaReading, locations: true });
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw cause;
    const { code, line, column, path, excerpt } = cause;
    if (code !== 'wrong-root' && path !== undefined) {
      const details = { file, line, column, path, excerpt, cause };
      throw new XmlError(cause.field ? 'invalid-schema' : code, cause.reason, details);
    }
    // A schema can name any file, so nothing is quoted from one that has not shown itself to be what is expected.
    const details = { file, line, column };
    if (code !== 'wrong-root')
      throw new XmlError(code, `Expected ${expected}, but this is not well-formed XML.`, details);
    const advice = expected === 'an XML Schema' ? adviceOnRoot(path) : '';
    throw new XmlError(
      'invalid-schema',
      `Expected ${expected}, but the root element is not that of one.${advice}`,
      details,
    );
  }
}

/** What to do with a document that was given for a schema, by the path of its root. */
function adviceOnRoot(path = ''): string {
  return /[/:]definitions$/.test(path)
    ? ' If it is a WSDL, run generate on it, and validate with the schema.ts that this writes.'
    : ' To make classes from sample documents, use infer.';
}
