import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf } from '../../engine/internal.js';
import type { Bindable } from '../../index.js';
import { UsageError } from '../terminal/problems.js';
import { findModule, libraryEntry, shareLibrary } from './library.js';
import { enableTypeScript } from './typescript.js';

type Exports = Readonly<Record<string, unknown>>;

/** A class or binding, and the copy of xmlbind that it was declared with. */
export interface LoadedModel {
  readonly model: Bindable;
  readonly library: typeof import('../../index.js');
}

/** Loads what `--model MODULE#Class` names. MODULE is a file, or a package such as `xmlbind/feeds`. */
export async function loadModel(flag: string): Promise<LoadedModel> {
  const [, specifier, name] = /^(.+)#([^#/\\]+)$/.exec(flag) ?? [];
  if (specifier === undefined) {
    throw new UsageError(`--model takes a module, "#" and a class, such as model.ts#Feed, not ${flag}.`);
  }
  const file = locate(specifier);
  const library: LoadedModel['library'] = await import(pathToFileURL(libraryEntry(file, 'xmlbind')).href);
  const isTypeScript = /\.([cm]?ts|tsx)$/.test(file);
  if (isTypeScript) await enableTypeScript(file, specifier);
  if (isTypeScript || findModule('xmlbind', file) === undefined) await shareLibrary(file);
  const model = pickExport(await importModule(file, specifier), name, specifier);
  return { model, library };
}

function locate(specifier: string): string {
  if (statSync(specifier, { throwIfNoEntry: false })?.isFile()) return resolve(specifier);
  const isOurs = /^xmlbind\//.test(specifier);
  const found = findModule(specifier, resolve('_')) ?? (isOurs ? findModule(specifier, import.meta.url) : undefined);
  if (found === undefined) throw new UsageError(`--model names ${specifier}, but there is no such file or package.`);
  return found;
}

async function importModule(file: string, specifier: string): Promise<Exports> {
  try {
    const loaded = await import(pathToFileURL(file).href);
    // Node finds only some of a CommonJS module's exports by name. All are on its default export,
    // and so is the default export that it had before it was compiled.
    return isModel(loaded.default) ? loaded : { ...loaded, ...loaded.default };
  } catch (error) {
    const remedy = '\nIf it has decorators, Node cannot run them. Compile the module, or give its .ts source.';
    const advice = error instanceof SyntaxError && !/\.[cm]?tsx?$/.test(file) ? remedy : '';
    throw new UsageError(`${specifier} cannot be loaded: ${messageOf(error)}${advice}`);
  }
}

function pickExport(exports: Exports, name: string, specifier: string): Bindable {
  if (Object.hasOwn(exports, name) && isModel(exports[name])) return exports[name];
  const names = Object.keys(exports).filter((key) => isModel(exports[key]));
  const shown = names.length > 20 ? [...names.slice(0, 20), '…'] : names;
  const advice = names.length > 0 ? `It exports ${shown.join(', ')}.` : 'Add "export" to the class.';
  throw new UsageError(`${specifier} exports no class or binding named ${name}. ${advice}`);
}

function isModel(value: unknown): value is Bindable {
  return typeof value === 'function' || typeof (value as { type?: unknown } | null)?.type === 'function';
}
