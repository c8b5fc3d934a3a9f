import { infer as inferClasses, type OutputOptions } from '../../codegen/index.js';
import type { ReadingFlags } from '../flags.js';
import { readingOptions } from '../reading-options.js';
import { reportGenerated } from '../terminal/generated.js';
import { checkInputs, openInput } from '../terminal/input.js';
import { reportWarning } from '../terminal/problems.js';

/** `xmlbind infer`: classes from sample documents. */
export async function infer(files: readonly string[], flags: ReadingFlags & OutputOptions): Promise<void> {
  checkInputs(files);
  const { out, check, decorators, js, config } = flags;
  const options = readingOptions('', flags);
  const samples = files.map((name) => ({ name, source: openInput(name) }));
  const onWarning = options.onWarning && reportWarning;
  reportGenerated(await inferClasses(samples, { ...options, out, check, decorators, js, config, onWarning }), flags);
}
