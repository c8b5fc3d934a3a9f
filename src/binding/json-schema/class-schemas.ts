import { mayBeAbsent } from '../check/occurrences.js';
import type { Binding } from '../model/binding.js';
import { CASE_KEY, plainTypeName, TYPE_KEY } from '../plan/choose-case.js';
import { type ClassPlan, planOf } from '../plan/class-plan.js';
import type { Case, Field } from '../plan/field.js';
import type { Scope } from '../plan/scope.js';
import { isAbstract, subtypesOf } from '../plan/type-names.js';
import { plainProperties } from './plain-properties.js';
import type { JsonSchema, XmlAnnotation } from './schema.js';
import { valueSchema } from './value-schema.js';
import { itemAnnotation, rootAnnotation, wrapperAnnotation } from './xml-annotations.js';

/** Where schemas are kept, and how they say `null`. */
export interface SchemaDialect {
  /** What goes before a class's name in `$ref`. */
  readonly refPrefix: string;
  /** OpenAPI 3.0 has `nullable` in place of the type `null`. */
  readonly hasNullType: boolean;
}

const anyContent = (...required: string[]): JsonSchema => ({ type: 'object', required });
const constant = (value: unknown): JsonSchema => ({ type: 'string', enum: [value] });
const union = (schemas: JsonSchema[]): JsonSchema => (schemas.length === 1 ? schemas[0] : { anyOf: schemas });

/** OpenAPI 3.0 ignores whatever stands beside `$ref`. */
function annotated(schema: JsonSchema, more: JsonSchema): JsonSchema {
  return schema.$ref === undefined ? { ...schema, ...more } : { allOf: [schema], ...more };
}

/** The schemas of some classes and of all that they use, each under a name of its own. */
export class ClassSchemas {
  private readonly names = new Map<ClassPlan, string>();
  private readonly taken = new Set<string>();

  constructor(private readonly dialect: SchemaDialect) {}

  /** Adds a class, and gives the name of its schema. */
  add(plan: ClassPlan): string {
    let name = this.names.get(plan);
    if (name !== undefined) return name;
    const base = plan.binding.name.replace(/[^\w.-]/g, '_');
    name = base;
    for (let count = 2; this.taken.has(name); count++) name = `${base}${count}`;
    this.names.set(plan, name);
    this.taken.add(name);
    return name;
  }

  /** The schemas by name. A map's iterator also meets the classes that are added on the way. */
  finish(): Record<string, JsonSchema> {
    const schemas: [string, JsonSchema][] = [];
    for (const [plan, name] of this.names) schemas.push([name, this.classSchema(plan)]);
    return Object.fromEntries(schemas);
  }

  private classSchema(plan: ClassPlan): JsonSchema {
    const members = plainProperties(plan);
    const properties = members.map(({ name, field, writeOnly }) => {
      const schema = field ? this.fieldSchema(field) : {};
      return [name, writeOnly ? annotated(schema, { writeOnly }) : schema] as const;
    });
    const required = members.filter(({ field, writeOnly }) => field && !writeOnly && isRequired(plan, field));
    const xml = rootAnnotation(plan);
    return {
      type: 'object',
      properties: Object.fromEntries(properties),
      ...(required.length > 0 && { required: required.map(({ name }) => name) }),
      ...(xml && { xml }),
    };
  }

  private fieldSchema(field: Field): JsonSchema {
    const { min, max } = field.options;
    if (field.shape === 'single') return this.itemSchema(field);
    if (field.shape === 'map') {
      const { xml: _, ...additionalProperties } = this.fieldSchema(field.values as Field);
      return { type: 'object', additionalProperties, xml: itemAnnotation(field, field.cases[0]) };
    }
    const items = this.itemSchema(field);
    // Tools disagree on whether an array's items or the array itself name a repeated element.
    const xml = wrapperAnnotation(field) ?? items.xml;
    return {
      type: 'array',
      items,
      ...(min && { minItems: min }),
      ...(max !== undefined && { maxItems: max }),
      ...(xml && { xml }),
    };
  }

  private itemSchema(field: Field): JsonSchema {
    const cases = field.cases.map((choice) => this.caseSchema(field, choice, itemAnnotation(field, choice)));
    return union(field.options.mixed ? [{ type: 'string' }, ...cases] : cases);
  }

  private caseSchema(field: Field, choice: Case, xml: XmlAnnotation): JsonSchema {
    const { named, nillable } = field.options;
    let value = this.contentSchema(field, choice);
    if (choice.kind === 'object' && field.cases.length > 1 && !named) {
      value = annotated(value, { type: 'object', properties: { [CASE_KEY]: constant(choice.name) } });
    }
    if (nillable) value = this.orNull(value);
    if (!named) return annotated(value, { xml });
    return { type: 'object', properties: { name: constant(choice.name), value }, required: ['name', 'value'], xml };
  }

  private contentSchema({ scope }: Field, choice: Case): JsonSchema {
    if (choice.kind === 'value') return valueSchema(choice.converter);
    if (choice.kind === 'object') return this.objectSchema(choice.binding, scope);
    return anyContent('localName', choice.kind === 'any-element' ? 'children' : 'value');
  }

  private objectSchema(declared: Binding, scope: Scope): JsonSchema {
    const reference = (binding: Binding): JsonSchema => ({
      $ref: this.dialect.refPrefix + this.add(planOf(binding, scope)),
    });
    const subtypes = subtypesOf(declared).filter((each) => !isAbstract(each));
    if (subtypes.length === 0) return reference(declared);
    const tagged = subtypes.map((each) =>
      annotated(reference(each), {
        type: 'object',
        properties: { [TYPE_KEY]: constant(plainTypeName(declared, each)) },
        required: [TYPE_KEY],
      }),
    );
    const untagged = annotated(reference(declared), { type: 'object', not: { required: [TYPE_KEY] } });
    return union(isAbstract(declared) ? tagged : [untagged, ...tagged]);
  }

  private orNull(schema: JsonSchema): JsonSchema {
    if (this.dialect.hasNullType) return { anyOf: [schema, { type: 'null' }] };
    const isSimple = schema.type !== undefined && schema.enum === undefined && schema.allOf === undefined;
    return isSimple
      ? { ...schema, nullable: true }
      : { anyOf: [schema, { type: 'object', nullable: true, enum: [null] }] };
  }
}

function isRequired(plan: ClassPlan, field: Field): boolean {
  return field.shape === 'single' ? !mayBeAbsent(plan, field) : (field.options.min ?? 0) > 0;
}
