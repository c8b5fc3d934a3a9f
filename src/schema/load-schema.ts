import type { XmlSchema } from '../binding/internal.js';
import { XmlError, type XmlInput } from '../engine/index.js';
import { checkCallback, optionsCheck } from '../engine/internal.js';
import { compileSchemas } from './compile/compile-schemas.js';
import { CompiledSchema } from './compiled-schema.js';
import { type FileFinder, fileFinder, openFile } from './read/files.js';
import { loadSchemas } from './read/load-schemas.js';
import { type DocumentFinder, documentOf, type FoundDocument, type SchemaRequest } from './read/read-document.js';
import type { SchemaWarning } from './read/schema-error.js';

/** A schema document that is in memory. */
export interface SchemaText {
  /** A path or a URL. Errors show it, and a `schemaLocation` is matched against it. Nothing is loaded from it. */
  readonly name: string;
  readonly content: XmlInput;
}

/** The options of `loadSchema`. */
export interface LoadSchemaOptions {
  /** The path of an OASIS catalog, which gives local files for remote schema locations. */
  readonly catalog?: string | undefined;
  /** Gives the content of a schema that another one includes or imports, or `undefined` if it has none. */
  readonly resolve?: ((request: ResolveRequest) => XmlInput | undefined | Promise<XmlInput | undefined>) | undefined;
  /** Is told of each part of a schema that is passed over, such as an XSD 1.1 assertion. */
  readonly onWarning?: ((warning: SchemaWarning) => void) | undefined;
}

/** What a `resolve` function is asked for. */
export interface ResolveRequest extends SchemaRequest {
  /** The `location`, made relative to `from`. For an import with no location it is the namespace. */
  readonly name: string;
}

const checkNames = /* @__PURE__ */ optionsCheck('catalog resolve onWarning');

/**
 * Reads and compiles XML Schemas, with all that they include and import. A string is the path of a file. Nothing is
 * ever downloaded, and a schema that is given as text never leads to a file, except through `catalog`.
 *
 * @example
 * const schema = await loadSchema('invoice.xsd');
 * for (const problem of schema.validate(xml)) console.log(problem.message);
 */
export async function loadSchema(
  schemas: string | SchemaText | readonly (string | SchemaText)[],
  options: LoadSchemaOptions = {},
): Promise<XmlSchema> {
  checkNames(options);
  checkCallback('resolve', options.resolve);
  checkCallback('onWarning', options.onWarning);
  const given = [schemas].flat();
  if (given.length === 0 || !given.every(isSchemaArgument)) {
    const expected = "Expected the path of a schema, as in loadSchema('a.xsd'), or its text as { name, content }.";
    throw new XmlError('invalid-argument', expected);
  }
  const entries = await Promise.all(
    given.map((each) =>
      typeof each === 'string' ? openFile(each) : documentOf(resolved(each.name, ''), each.content),
    ),
  );
  const texts = entries.filter((_, index) => typeof given[index] !== 'string');
  const usesFiles = texts.length < entries.length || options.catalog !== undefined;
  const find = finder(texts, options.resolve, usesFiles ? await fileFinder(options.catalog) : undefined);
  const loaded = await loadSchemas(entries, { find, onWarning: options.onWarning, skipsMissingIncludes: true });
  return new CompiledSchema(compileSchemas(loaded));
}

function isSchemaArgument(given: string | SchemaText): boolean {
  if (typeof given === 'string') return !/^\s*</.test(given);
  return typeof given?.name === 'string' && given.content !== undefined;
}

/** Looks among the texts that were given, then asks the resolver, and then looks in files. */
function finder(
  texts: readonly FoundDocument[],
  resolve: LoadSchemaOptions['resolve'],
  files?: FileFinder,
): DocumentFinder {
  const known = new Map(texts.map((text) => [text.name, text]));
  return async (request) => {
    const { location, namespace = '', from } = request;
    const name = location === undefined ? namespace : resolved(location, from);
    const content = known.has(name) ? undefined : await resolve?.({ ...request, name });
    if (content !== undefined && content !== null) known.set(name, documentOf(name, content));
    return known.get(name) ?? files?.(request, known.has(from));
  };
}

/** A location as seen from a document's name, which may be a URL or a relative path. */
function resolved(location: string, from: string): string {
  const written = location.replaceAll('\\', '/');
  if (URL.canParse(written) || URL.canParse(written, from))
    return new URL(written, URL.canParse(from) ? from : undefined).href;
  const steps = written.startsWith('/') ? [] : from.replaceAll('\\', '/').split('/').slice(0, -1);
  for (const step of written.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/');
}
