import { generate as generateClasses, type OutputOptions } from '../../codegen/index.js';
import { reportGenerated } from '../terminal/generated.js';
import { reportWarning, UsageError } from '../terminal/problems.js';

interface GenerateFlags extends OutputOptions {
  readonly root?: string[];
  readonly catalog?: string;
}

/** `xmlbind generate`: classes from XML Schemas. */
export async function generate(schemas: string[], { root, ...flags }: GenerateFlags): Promise<void> {
  if (schemas.includes('-')) throw new UsageError('A schema must be a file, since what it imports is found beside it.');
  const result = await generateClasses(schemas, {
    ...flags,
    roots: root,
    onWarning: (warning) => reportWarning(warning, warning.file),
  });
  reportGenerated(result, flags);
}
