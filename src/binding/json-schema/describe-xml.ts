import { XmlError } from '../../engine/index.js';
import { type Bindable, bindingOf } from '../model/binding.js';
import { type ClassPlan, planOf } from '../plan/class-plan.js';
import { attempt } from '../types/trial.js';
import { marshal } from '../write/marshal.js';
import { ClassSchemas } from './class-schemas.js';
import { exampleOf } from './example.js';
import type { JsonSchema } from './schema.js';

/** What `describeXml` needs of an OpenAPI 3 document. */
export interface OpenApiDocument {
  readonly openapi: string;
  readonly paths?: object;
  components?: { schemas?: object };
}

interface MediaType {
  readonly schema?: JsonSchema;
  readonly example?: unknown;
  readonly examples?: unknown;
}
type Message = { readonly content?: Record<string, MediaType> } | undefined;
type Operation = { readonly requestBody?: Message; readonly responses?: Record<string, Message> } | undefined;

const REF_PREFIX = '#/components/schemas/';

/**
 * Adds classes, and all that they use, to the schemas of an OpenAPI document, with `xml` annotations. Each XML body or
 * reply that refers to one of `types` gets an example document. It changes the document, and returns it.
 *
 * ```ts
 * const document = describeXml(SwaggerModule.createDocument(app, config), [OrderDto, Receipt]);
 * ```
 */
export function describeXml<Document extends OpenApiDocument>(
  document: Document,
  types: readonly Bindable[],
): Document {
  if (typeof document?.openapi !== 'string' || !Array.isArray(types)) {
    throw new XmlError('invalid-argument', 'describeXml takes an OpenAPI 3 document, and an array of classes.');
  }
  const schemas = new ClassSchemas({ refPrefix: REF_PREFIX, hasNullType: !document.openapi.startsWith('3.0') });
  const plans = new Map(
    types.map((type) => planOf(bindingOf(type), {})).map((plan) => [REF_PREFIX + schemas.add(plan), plan]),
  );
  const existing = (document.components?.schemas ?? {}) as Record<string, JsonSchema>;
  const added = Object.entries(schemas.finish()).map(([name, schema]) => [name, merged(existing[name], schema)]);
  document.components = { ...document.components, schemas: { ...existing, ...Object.fromEntries(added) } };
  for (const operation of Object.values(document.paths ?? {}).flatMap((item) => Object.values<Operation>(item))) {
    for (const message of [operation?.requestBody, ...Object.values(operation?.responses ?? {})]) {
      addExamples(message?.content ?? {}, plans);
    }
  }
  return document;
}

/** The binding decides the structure. Descriptions, examples and further constraints that the document has are kept. */
function merged(existing: JsonSchema | undefined, ours: JsonSchema): JsonSchema {
  const { $ref, allOf, anyOf, oneOf, items, type, ...kept } = existing ?? {};
  if (ours.properties === undefined) return { ...(ours.type || ours.allOf || ours.anyOf ? kept : existing), ...ours };
  const properties = Object.entries(ours.properties).map(([name, each]) => [
    name,
    merged(kept.properties?.[name], each),
  ]);
  return { ...kept, ...ours, properties: { ...kept.properties, ...Object.fromEntries(properties) } };
}

/** Annotations cannot say all that a path can, so Swagger's own rendering of a schema would often be wrong. */
function addExamples(content: Record<string, MediaType>, plans: ReadonlyMap<string, ClassPlan>): void {
  for (const [name, mediaType] of Object.entries(content)) {
    const plan = plans.get(mediaType.schema?.$ref ?? '');
    if (plan === undefined || !/[/+]xml\b/.test(name) || (mediaType.example ?? mediaType.examples) !== undefined)
      continue;
    const example = exampleDocument(plan);
    if (example !== undefined) content[name] = { ...mediaType, example };
  }
}

const LONGEST_EXAMPLE = 6000;

/** The fullest example that can be written and is not too long to read, or else the one with no optional field. */
function exampleDocument(plan: ClassPlan): string | undefined {
  let fullest: string | undefined;
  for (let depth = -1; depth <= 3; depth++) {
    const xml = attempt(() => marshal(plan.binding, exampleOf(plan, { depth, ids: { count: 0 } }), { indent: 2 }));
    if (typeof xml !== 'string') continue;
    if (xml.length > LONGEST_EXAMPLE) return fullest ?? xml;
    fullest = xml;
  }
  return fullest;
}
