import { XmlError } from '../../engine/index.js';
import { messageOf, nodeBuiltin } from '../../engine/internal.js';
import { Catalog } from './catalog.js';
import { savedName } from './missing-file.js';
import type { FoundDocument, SchemaRequest } from './read-document.js';

/** Node's modules. They are asked for when a file is first needed, so that this entry point loads in a browser too. */
function node() {
  const fs = nodeBuiltin<typeof import('node:fs/promises')>('node:fs/promises');
  const path = nodeBuiltin<typeof import('node:path')>('node:path');
  const url = nodeBuiltin<typeof import('node:url')>('node:url');
  if (fs && path && url) return { fs, path, url };
  const reason = 'There are no files in this runtime. Give the schema as { name, content }, not as a path.';
  throw new XmlError('invalid-argument', reason);
}

/** The document in a file. If there is no such file, reading it says so. */
export async function openFile(file: string): Promise<FoundDocument> {
  const { fs } = node();
  const content = () =>
    fs.readFile(file).catch((cause) => {
      const reason = cause.code === 'ENOENT' ? 'There is no such file. Check its path.' : messageOf(cause);
      throw new XmlError('source-failed', reason, { file, cause });
    });
  return { name: file, id: await fs.realpath(file).catch(() => file), content };
}

/** With `onlyByCatalog`, a location is not taken for a path. */
export type FileFinder = (request: SchemaRequest, onlyByCatalog?: boolean) => Promise<FoundDocument | undefined>;

/** Finds documents in local files, with the help of a catalog if there is one. Nothing is ever fetched. */
export async function fileFinder(catalogPath?: string): Promise<FileFinder> {
  const { path, url } = node();
  const catalog =
    catalogPath === undefined
      ? undefined
      : await Catalog.read(await openFile(catalogPath), url.pathToFileURL(catalogPath).href, (next) =>
          existingFile(localPath(next)),
        );
  const mapped = async (name: string | undefined) => localPath(name && (await catalog?.resolve(name)));
  return async ({ location, namespace, from }, onlyByCatalog) => {
    const folder = path.dirname(from);
    const written = location?.replaceAll('\\', '/');
    const paths = written === undefined || onlyByCatalog ? [] : [written, decoded(written)];
    const lastSteps = paths.map((each) => path.basename(each.replace(/[?#].*/, '')));
    const candidates = [
      await mapped(location),
      ...paths.map((each) => pathOf(each, folder)),
      await mapped(namespace),
      ...paths.map((each) => path.join(folder, savedName(each))),
      ...lastSteps.flatMap((name) => [name, `${name}.xsd`]).map((name) => path.join(folder, name)),
    ];
    for (const candidate of candidates) {
      const found = await existingFile(candidate);
      if (found) return found;
    }
    return undefined;
  };
}

/** The path of a `file:` URL on this machine. One with a host would be fetched over the network on Windows. */
function localPath(url: string | undefined): string | undefined {
  if (!url) return undefined;
  try {
    const { host, pathname } = new URL(url);
    return host === '' && !pathname.startsWith('//') ? node().url.fileURLToPath(url) : undefined;
  } catch {
    return undefined;
  }
}

function pathOf(location: string, folder: string): string | undefined {
  if (/^file:/i.test(location)) return localPath(location);
  // A scheme has two letters or more, and a drive one. Two slashes start the name of another machine.
  if (/^([a-z][a-z\d+.-]+:|\/\/)/i.test(location)) return undefined;
  const { path } = node();
  return path.isAbsolute(location) ? location : path.join(folder, location);
}

function decoded(location: string): string {
  try {
    return decodeURIComponent(location).replaceAll('\\', '/');
  } catch {
    return location;
  }
}

async function existingFile(file: string | undefined): Promise<FoundDocument | undefined> {
  const { fs } = node();
  const found = file && (await inAnyCase(file));
  return found && (await fs.stat(found).catch(() => undefined))?.isFile() ? openFile(found) : undefined;
}

/** A schema written on Windows may spell a path in other letter case than the files have. */
async function inAnyCase(file: string): Promise<string | undefined> {
  const { fs, path } = node();
  if (await fs.stat(file).catch(() => undefined)) return file;
  const folder = path.dirname(file) === file ? undefined : await inAnyCase(path.dirname(file));
  if (folder === undefined) return undefined;
  const names = await fs.readdir(folder).catch(() => []);
  const name = names.sort().find((each) => each.toLowerCase() === path.basename(file).toLowerCase());
  return name && path.join(folder, name);
}
