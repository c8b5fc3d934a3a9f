import { createReadStream } from 'node:fs';
import { XmlError, XmlParser, type XmlReadOptions, type XmlSource, type XmlWarning } from '../../engine/index.js';
import { messageOf, optionsCheck, quote, READ_OPTIONS } from '../../engine/internal.js';
import { loadConfig } from '../config.js';
import { type GenerateResult, type OutputOptions, writeOutput } from '../output-folder.js';
import { render } from '../render.js';
import { buildModel } from './build-model.js';
import { Observer } from './observer.js';

/** The path of an XML file, or a document from anywhere else, with a name for errors to use. */
export type InferSample = string | { readonly name: string; readonly source: XmlSource };

/** Where the classes go, and how the samples are read. */
export interface InferOptions
  extends OutputOptions,
    Pick<XmlReadOptions, 'mode' | 'encoding' | 'entities' | 'dtd' | 'limits' | 'tokenizer' | 'signal' | 'trace'> {
  /** Prefixes for the classes to use, instead of the samples' own. */
  readonly prefixes?: XmlReadOptions['prefixes'];
  /** Is told of each minor fault and each repair, and of the sample that it is in. */
  readonly onWarning?: ((warning: XmlWarning, sample: string) => void) | undefined;
}

const checkNames = /* @__PURE__ */ optionsCheck(`${READ_OPTIONS} out check config decorators js`);

/**
 * Writes classes that read every one of the samples, and write them back. `index.ts` in the folder `out` exports
 * them, and `roots`, the classes of the document elements. The samples are streamed, so they may be of any size.
 *
 * ```ts
 * await infer(['orders/1.xml', 'orders/2.xml'], { out: 'src/order' });
 * ```
 */
export async function infer(
  samples: InferSample | readonly InferSample[],
  options: InferOptions,
): Promise<GenerateResult> {
  const list = [samples].flat();
  if (list.length === 0 || !list.every((sample) => typeof sample === 'string' || sample?.source !== undefined)) {
    throw new XmlError('invalid-argument', 'Expected at least one sample: the path of a file, or { name, source }.');
  }
  checkNames(options ?? {});
  const { mode, encoding, entities, dtd, limits, tokenizer, signal, trace, prefixes, onWarning } = options ?? {};
  const observer = new Observer();
  const parser = new XmlParser(observer.rules, { mode, encoding, entities, dtd, limits, tokenizer, signal, trace });
  for (const sample of list) {
    const { name, source } = typeof sample === 'string' ? openFile(sample) : sample;
    try {
      await parser.parseStream(source, undefined, { onWarning: onWarning && ((warning) => onWarning(warning, name)) });
    } catch (error) {
      if (!(error instanceof XmlError) || error.code === 'invalid-argument') throw error;
      const reason =
        error.code === 'source-failed' ? `The sample cannot be read: ${messageOf(error.cause)}` : error.reason;
      throw new XmlError(error.code, reason, { ...error, file: name, cause: error.cause });
    }
  }
  const config = await loadConfig(options?.config, options?.out);
  return writeOutput(render(buildModel(observer.groups, prefixes), options, config), { ...options });
}

function openFile(path: string): Exclude<InferSample, string> {
  if (!path.trimStart().startsWith('<')) return { name: path, source: createReadStream(path) };
  const advice = "For XML in a string, pass { name: 'sample.xml', source: text }.";
  throw new XmlError('invalid-argument', `A sample that is a string is a path, and ${quote(path)} is not. ${advice}`);
}
