import type { InitializeHook, ResolveHook } from 'node:module';

let urls: ReadonlyMap<string, string>;

/** Takes the URL of each entry point, from `shareLibrary`. */
export const initialize: InitializeHook<typeof urls> = (data) => {
  urls = data;
};

/** Resolves xmlbind's entry points to those URLs, wherever they are imported. */
export const resolve: ResolveHook = (specifier, context, next) => {
  const url = urls.get(specifier);
  return url === undefined ? next(specifier, context) : { url, shortCircuit: true };
};
