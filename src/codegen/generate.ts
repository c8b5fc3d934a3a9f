import { XmlError } from '../engine/index.js';
import { optionsCheck } from '../engine/internal.js';
import type { SchemaWarning } from '../schema/index.js';
import { fileFinder, loadSchemas, openFile } from '../schema/internal.js';
import { loadConfig } from './config.js';
import { schemaModule } from './emit/schema-module.js';
import { type GenerateResult, type OutputOptions, writeOutput } from './output-folder.js';
import { render } from './render.js';
import { isWsdl } from './wsdl/definitions.js';
import { loadServices } from './wsdl/load-services.js';
import { translateServices } from './wsdl/translate-services.js';
import { translateSchemas } from './xsd/translate.js';

/** The options of `generate`. */
export interface GenerateOptions extends OutputOptions {
  /** The path of an OASIS catalog, which gives local files for remote schema locations. */
  readonly catalog?: string | undefined;
  /** Document elements, as `name`, `prefix:name` or `[uri]name`. Only what they need is generated. */
  readonly roots?: readonly string[] | undefined;
  /** Is told of each part of a schema that is passed over, such as an XSD 1.1 assertion. */
  readonly onWarning?: ((warning: SchemaWarning) => void) | undefined;
}

const checkNames = /* @__PURE__ */ optionsCheck('out check config decorators js catalog roots onWarning');

/**
 * Writes classes for XML Schemas or WSDLs into the folder `out`. Its `index.ts` exports them, and `roots`, an array of the
 * classes of the document elements. For a WSDL it also exports `ports`. `schema.ts` exports the compiled `schema`.
 * Nothing is downloaded, and on an error the folder is left as it was.
 *
 * @example
 * await generate('schemas/invoice.xsd', { out: 'src/invoice' });
 */
export async function generate(schemas: string | readonly string[], options: GenerateOptions): Promise<GenerateResult> {
  const paths = [schemas].flat();
  if (paths.length === 0 || paths.some((path) => typeof path !== 'string') || !options) {
    throw new XmlError('invalid-argument', "Expected paths and options, as in generate('a.xsd', { out: 'src/a' }).");
  }
  checkNames(options);
  const inputs = await Promise.all(paths.map(openFile));
  const loading = { find: await fileFinder(options.catalog), onWarning: options.onWarning };
  const roots = [options.roots ?? []].flat();
  const hasWsdl = (await Promise.all(inputs.map(isWsdl))).includes(true);
  const services = hasWsdl ? await loadServices(inputs, loading) : undefined;
  const loaded = services?.loaded ?? (await loadSchemas(inputs, loading));
  const { model, extras } = services
    ? await translateServices(services, roots)
    : { model: translateSchemas(loaded, roots), extras: [] };
  const modules = [...extras, ...schemaModule(loaded, options.onWarning)];
  return writeOutput(render(model, options, await loadConfig(options.config, options.out), modules), options);
}
