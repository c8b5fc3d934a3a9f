import { XmlError } from '../engine/errors/xml-error.js';
import { type GenerateResult, type OutputOptions, writeOutput } from './output-folder.js';
import { render } from './render.js';
import { loadSchemas } from './xsd/load-schemas.js';
import { translateSchemas } from './xsd/translate.js';

/** The options of `generate`. */
export interface GenerateOptions extends OutputOptions {
  /** The path of an OASIS catalog, which gives local files for remote schema locations. */
  readonly catalog?: string | undefined;
  /** Document elements, as `name`, `prefix:name` or `[uri]name`. Only what they need is generated. */
  readonly roots?: readonly string[] | undefined;
}

/**
 * Writes classes for XML Schemas into the folder `out`. Its `index.ts` exports them, and `roots`, an array of the
 * classes of the document elements. Nothing is downloaded, and on an error the folder is left as it was.
 *
 * @example
 * await generate('schemas/invoice.xsd', { out: 'src/invoice' });
 */
export async function generate(schemas: string | readonly string[], options: GenerateOptions): Promise<GenerateResult> {
  const paths = [schemas].flat();
  if (paths.length === 0 || paths.some((path) => typeof path !== 'string') || !options) {
    throw new XmlError('invalid-argument', "Expected paths and options, as in generate('a.xsd', { out: 'src/a' }).");
  }
  const loaded = await loadSchemas(paths, options.catalog);
  const model = translateSchemas(loaded, [options.roots ?? []].flat());
  return writeOutput(render(model), options);
}
