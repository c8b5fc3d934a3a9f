import { join } from 'node:path';
import type { GenerateResult, OutputOptions } from '../../codegen/index.js';
import { print } from './output.js';
import { Exit, fail } from './problems.js';

/** Says what was written to the output folder, or with `--check` what is out of date in it. */
export function reportGenerated({ files, changed }: GenerateResult, { out, check }: OutputOptions): void {
  if (check) {
    for (const name of changed)
      fail(Exit.BadInput, `${join(out, name)}: This is out of date. Run again without --check.`);
  } else {
    const state = changed.length === 0 ? 'were up to date' : 'are written';
    const index = files.find((name) => name.startsWith('index.')) as string;
    print(`${files.length} files ${state}. Import the classes from ${join(out, index)}`);
  }
}
