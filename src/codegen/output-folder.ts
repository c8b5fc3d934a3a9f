import { mkdir, mkdtemp, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { XmlError } from '../engine/index.js';
import { messageOf } from '../engine/internal.js';
import type { CodegenConfig } from './config.js';
import type { DialectOptions } from './emit/dialect.js';
import { GENERATED_MARK } from './generated-mark.js';

/** What code is generated, and where it goes. */
export interface OutputOptions extends DialectOptions {
  /** The folder for the modules. It is made if need be, and files in it that xmlbind did not generate are left alone. */
  readonly out: string;
  /** Names and converters of your own: the path of a JSON file, or what such a file holds. */
  readonly config?: string | CodegenConfig | undefined;
  /** Writes nothing, and only reports in `changed` what is out of date. */
  readonly check?: boolean | undefined;
}

/** What a run did to the output folder. The names are relative to it. */
export interface GenerateResult {
  /** Every file of the output. */
  readonly files: readonly string[];
  /** The files that were written or removed, or with `check` would be. Empty if the folder was up to date. */
  readonly changed: readonly string[];
}

/** @internal Brings the folder up to date with the files, or leaves it as it was. */
export async function writeOutput(
  files: ReadonlyMap<string, string>,
  { out, check }: OutputOptions,
): Promise<GenerateResult> {
  if (typeof out !== 'string' || out === '') {
    throw new XmlError('invalid-argument', 'Expected the option "out" to be the path of a folder.');
  }
  try {
    const present = await readGenerated(out, files);
    const names = [...new Set([...files.keys(), ...present.keys()])].sort();
    const changed = names.filter((name) => files.get(name) !== present.get(name));
    if (!check && changed.length > 0) await replace(out, changed, files, present);
    return { files: [...files.keys()].sort(), changed };
  } catch (cause) {
    if (cause instanceof XmlError) throw cause;
    const reason = `The output folder cannot be used: ${messageOf(cause)}. Choose a folder that you can write to.`;
    throw new XmlError('output-conflict', reason, { file: out, cause });
  }
}

/** The generated files in the folder. Refuses a folder in which anything else has a name that is needed. */
async function readGenerated(out: string, files: ReadonlyMap<string, string>): Promise<Map<string, string>> {
  const entries = await readdir(out, { withFileTypes: true }).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw error;
  });
  const present = new Map<string, string>();
  for (const entry of entries) {
    // Some file systems ignore letter case.
    const name = entry.name.toLowerCase();
    if (!/\.(ts|mjs)$/.test(name)) continue;
    const file = join(out, entry.name);
    const text = entry.isFile() && name === entry.name ? await readFile(file, 'utf8') : '';
    // Git may have changed the line ends.
    if (text.startsWith(GENERATED_MARK)) present.set(name, text.replaceAll('\r\n', '\n'));
    else if (files.has(name)) {
      const reason = `${entry.name} is in the way, and xmlbind did not generate it. Move it, or choose another folder.`;
      throw new XmlError('output-conflict', reason, { file });
    }
  }
  return present;
}

/** Writes the new files aside first, so that only renaming is left, which can be undone. */
async function replace(
  out: string,
  changed: readonly string[],
  files: ReadonlyMap<string, string>,
  present: ReadonlyMap<string, string>,
): Promise<void> {
  const created = await mkdir(out, { recursive: true });
  const stage = await mkdtemp(join(out, '.xmlbind-'));
  const moves: [from: string, to: string][] = [];
  let done = 0;
  try {
    for (const name of changed) {
      if (present.has(name)) moves.push([join(out, name), join(stage, `${name}.old`)]);
      const text = files.get(name);
      if (text === undefined) continue;
      await writeFile(join(stage, `${name}.new`), text);
      moves.push([join(stage, `${name}.new`), join(out, name)]);
    }
    for (; done < moves.length; done++) await rename(...moves[done]);
  } catch (error) {
    for (const [from, to] of moves.slice(0, done).reverse()) await rename(to, from);
    await rm(created ?? stage, { recursive: true });
    throw error;
  }
  await rm(stage, { recursive: true });
}
