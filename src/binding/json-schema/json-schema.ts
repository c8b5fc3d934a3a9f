import { type Bindable, bindingOf } from '../model/binding.js';
import { planOf } from '../plan/class-plan.js';
import { ClassSchemas } from './class-schemas.js';
import type { JsonSchema } from './schema.js';

/**
 * The JSON Schema (2020-12) of what `toPlain` gives for a class, with OpenAPI's `xml` annotations. The classes that it
 * uses are under `$defs`. For an OpenAPI document, use `describeXml`.
 *
 * ```ts
 * const isOrder = ajv.compile(jsonSchema(Order));
 * ```
 */
export function jsonSchema(type: Bindable): JsonSchema {
  const schemas = new ClassSchemas({ refPrefix: '#/$defs/', hasNullType: true });
  const title = schemas.add(planOf(bindingOf(type), {}));
  const all = schemas.finish();
  const { [title]: root, ...others } = all;
  const isRecursive = JSON.stringify(all).includes(`{"$ref":"#/$defs/${title}"}`);
  const $defs = isRecursive ? all : others;
  return { title, ...root, ...(Object.keys($defs).length > 0 && { $defs }) };
}
