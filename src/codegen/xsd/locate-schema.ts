import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { type Catalog, localPath } from './catalog.js';

/** The local file for a `schemaLocation` in the file `from`, or for a namespace alone. Nothing is ever fetched. */
export async function locateSchema(
  location: string | undefined,
  namespace: string | undefined,
  from: string,
  catalog: Catalog,
): Promise<string | undefined> {
  const written = location?.replaceAll('\\', '/');
  const paths = written === undefined ? [] : [written, decoded(written)];
  const lastSteps = paths.map((path) => basename(path.replace(/[?#].*/, '')));
  const candidates = [
    location && catalog.resolve(location),
    ...paths.map((path) => pathOf(path, dirname(from))),
    namespace && catalog.resolve(namespace),
    ...lastSteps.flatMap((name) => [name, `${name}.xsd`]).map((name) => join(dirname(from), name)),
  ];
  for (const candidate of candidates) {
    const file = candidate && (await existingFile(candidate));
    if (file) return file;
  }
  return undefined;
}

function pathOf(location: string, folder: string): string | undefined {
  if (/^file:/i.test(location)) return localPath(location);
  // A scheme has two letters or more, and a drive one. Two slashes start the name of another machine.
  if (/^([a-z][a-z\d+.-]+:|\/\/)/i.test(location)) return undefined;
  return isAbsolute(location) ? location : join(folder, location);
}

function decoded(location: string): string {
  try {
    return decodeURIComponent(location).replaceAll('\\', '/');
  } catch {
    return location;
  }
}

async function existingFile(path: string): Promise<string | undefined> {
  const found = await inAnyCase(path);
  return found !== undefined && (await stat(found).catch(() => undefined))?.isFile() ? found : undefined;
}

/** A schema written on Windows may spell a path in other letter case than the files have. */
async function inAnyCase(path: string): Promise<string | undefined> {
  if (await stat(path).catch(() => undefined)) return path;
  const folder = dirname(path) === path ? undefined : await inAnyCase(dirname(path));
  if (folder === undefined) return undefined;
  const names = await readdir(folder).catch(() => []);
  const name = names.sort().find((each) => each.toLowerCase() === basename(path).toLowerCase());
  return name && join(folder, name);
}
