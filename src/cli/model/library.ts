import Module, { createRequire, register } from 'node:module';
import { pathToFileURL } from 'node:url';

/** The entry points that a model has a use for. */
const ENTRY_POINTS = ['xmlbind', 'xmlbind/engine', 'xmlbind/feeds'];

/** The file that a specifier means in another file, if there is one. */
export function findModule(specifier: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** An entry point of the xmlbind that a model's project has installed, or else of this one. */
export function libraryEntry(model: string, entryPoint: string): string {
  return findModule(entryPoint, model) ?? createRequire(import.meta.url).resolve(entryPoint);
}

/**
 * Makes `import` and `require` of xmlbind give the one instance that the command uses. Otherwise a model outside any
 * project would find none, and tsx would compile a second for a CommonJS model, whose classes the first does not know.
 */
export async function shareLibrary(model: string): Promise<void> {
  const urls = new Map(ENTRY_POINTS.map((name) => [name, pathToFileURL(libraryEntry(model, name)).href]));
  const loaded = new Map<string, unknown>();
  for (const [name, url] of urls) loaded.set(name, await import(url));
  register('./library-hooks.js', import.meta.url, { data: urls });
  const { require } = Module.prototype;
  Module.prototype.require = function (this: Module, id: string) {
    return loaded.get(id) ?? require.call(this, id);
  };
}
