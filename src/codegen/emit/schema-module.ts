import { XmlError } from '../../engine/index.js';
import type { SchemaWarning } from '../../schema/index.js';
import { compileSchemas, type LoadedSchemas, type SchemaDefinition } from '../../schema/internal.js';
import type { ExtraModule } from './files.js';

/**
 * The module that exports the compiled schema. No other module imports it. A mistake that keeps the
 * schema from validating need not keep it from having classes, so then there is a warning and no module.
 */
export function schemaModule(
  loaded: LoadedSchemas,
  onWarning: ((warning: SchemaWarning) => void) | undefined,
): ExtraModule[] {
  try {
    const { definition } = compileSchemas(loaded);
    return [{ name: 'schema', isInIndex: false, emit: () => [moduleText(definition)] }];
  } catch (thrown) {
    if (!(thrown instanceof XmlError)) throw thrown;
    const { code, reason, file = '', line = 1, column = 1 } = thrown;
    onWarning?.({
      code,
      message: `${reason} The module that validates, schema.ts, is not written.`,
      file,
      line,
      column,
    });
    return [];
  }
}

/** As JSON in a string, it costs the type checker nothing. One component a line, in order, keeps a diff small. */
function moduleText({ format, ...tables }: SchemaDefinition): string {
  const sections = Object.entries(tables).map(([name, table]) => {
    const lines = Object.entries(table).map(([key, value]) => `\n${JSON.stringify(key)}:${JSON.stringify(value)}`);
    return `"${name}":{${lines.sort().join(',')}\n}`;
  });
  const json = `{"format":${format},\n${sections.join(',\n')}}`;
  const inert = json.replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `import { defineSchema } from 'xmlbind/schema';

/** Validates documents: \`schema.validate(xml)\`, or the option \`schema\` of \`unmarshal\` and \`marshal\`. */
export const schema = defineSchema(\`${inert.replace(/[\\`]|\$(?=\{)/g, '\\$&')}\`);`;
}
