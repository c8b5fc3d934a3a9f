/** A module of Node's own, or `undefined` in other runtimes. No bundler sees the import. */
export function nodeBuiltin<T>(name: string): T | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as T | undefined;
}

/**
 * Loads a dependency that few documents need, without waiting and without putting it into every bundle.
 * Gives `undefined` where packages cannot be found at run time: in a browser, or in a bundle shipped alone.
 */
export function loadOnDemand<T>(specifier: string): T | undefined {
  try {
    return nodeBuiltin<typeof import('node:module')>('node:module')?.createRequire(import.meta.url)(specifier) as T;
  } catch {
    return undefined;
  }
}
