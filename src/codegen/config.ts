import { readFile } from 'node:fs/promises';
import { dirname, relative, resolve, sep } from 'node:path';
import { XmlError } from '../engine/index.js';
import { messageOf, quote } from '../engine/internal.js';

/** Names and converters to use in place of the generator's own. */
export interface CodegenConfig {
  /** New names for classes, types and fields: `{ "OrderItem4": "Item", "Order.shipTo": "address" }`. */
  readonly names?: Readonly<Record<string, string>> | undefined;
  /** For a simple type or a field, `Number`, `Date` and the like, or `module#export`: `{ "xs:decimal": "./money.js#decimal" }`. */
  readonly converters?: Readonly<Record<string, string>> | undefined;
}

/** @internal A configuration whose form has been checked. */
export interface Config {
  readonly names: ReadonlyMap<string, string>;
  /** Without a `source`, the name is that of a JavaScript type. */
  readonly converters: ReadonlyMap<string, { readonly name: string; readonly source?: string }>;
  refuse(reason: string): never;
}

const NATIVE = ['String', 'Number', 'Boolean', 'Date', 'BigInt'];

/** @internal Reads and checks a configuration. Its relative modules are made relative to the folder `out`. */
export async function loadConfig(given: string | CodegenConfig | undefined, out: string): Promise<Config | undefined> {
  if (given === undefined) return undefined;
  const file = typeof given === 'string' ? given : undefined;
  function refuse(reason: string): never {
    throw new XmlError('invalid-argument', reason, { file });
  }

  function sectionOf(name: keyof CodegenConfig): [string, string][] {
    const section = (data as CodegenConfig)[name] ?? {};
    if (isRecord(section) && Object.values(section).every((value) => typeof value === 'string'))
      return Object.entries(section);
    return refuse(`Expected "${name}" to be an object whose values are strings.`);
  }

  function converterOf(text: string): { name: string; source?: string } {
    if (NATIVE.includes(text)) return { name: text };
    const [, source, name] =
      /^(.+)#([A-Za-z_$][\w$]*)$/.exec(text) ??
      refuse(`Expected a converter as "./module.js#export", or one of ${NATIVE.join(', ')}, but found ${quote(text)}.`);
    if (!source.startsWith('.')) return { name, source };
    const path = relative(out, resolve(dirname(file ?? '_'), source)).replaceAll(sep, '/');
    return { name, source: path.startsWith('../') ? path : `./${path}` };
  }

  const data: unknown = file === undefined ? given : await readJson(file, refuse);
  if (!isRecord(data)) refuse('Expected the configuration to be an object with "names" or "converters".');
  const stray = Object.keys(data).find((key) => !['names', 'converters', '$schema'].includes(key));
  if (stray !== undefined)
    refuse(`The configuration has no section ${quote(stray)}. It takes "names" and "converters".`);
  const converters = new Map(sectionOf('converters').map(([key, text]) => [key, converterOf(text)]));
  return { names: new Map(sectionOf('names')), converters, refuse };
}

async function readJson(file: string, refuse: Config['refuse']): Promise<unknown> {
  try {
    return JSON.parse((await readFile(file, 'utf8')).replace(/^\uFEFF/, ''));
  } catch (error) {
    return refuse(`The configuration cannot be read as JSON: ${messageOf(error)}`);
  }
}

function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
