import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf } from '../../engine/internal.js';
import { UsageError } from '../terminal/problems.js';
import { findModule } from './library.js';

/** Lets Node load TypeScript, through the tsx of the model's project, of the working folder, or beside xmlbind. */
export async function enableTypeScript(model: string, specifier: string): Promise<void> {
  const tsx = findModule('tsx', model) ?? findModule('tsx', resolve('_')) ?? findModule('tsx', import.meta.url);
  if (tsx === undefined) {
    const advice = 'Install it with "npm install --save-dev tsx", or compile the model and give its .js file.';
    throw new UsageError(`${specifier} is TypeScript, which needs tsx to load. ${advice}`);
  }
  // tsx would take the working folder's tsconfig.json, but it is the model's own that says which decorators it has.
  const tsconfig = nearestTsconfig(dirname(model));
  if (tsconfig !== undefined) process.env.TSX_TSCONFIG_PATH ??= tsconfig;
  try {
    await import(pathToFileURL(tsx).href);
  } catch (error) {
    throw new UsageError(`tsx cannot be set up for ${specifier}: ${messageOf(error)}`);
  }
}

function nearestTsconfig(folder: string): string | undefined {
  const file = join(folder, 'tsconfig.json');
  if (existsSync(file)) return file;
  return dirname(folder) === folder ? undefined : nearestTsconfig(dirname(folder));
}
