import { realpath } from 'node:fs/promises';
import { XML_NAMESPACE, XSI_NAMESPACE } from '../../engine/syntax/namespaces.js';
import { unmarshal } from '../../index.js';
import { Catalog } from './catalog.js';
import { locateSchema } from './locate-schema.js';
import { readXmlFile } from './read-file.js';
import { refuseUnknown } from './refuse-unknown.js';
import { namespaceText, refuse } from './schema-error.js';
import { type Reference, Schema, type SchemaSource, XSD_NAMESPACE } from './syntax.js';
import { XML_SCHEMA } from './xml-namespace.js';

export interface LoadedSchemas {
  /** Each document before those that it refers to. */
  readonly schemas: readonly Schema[];
  /** The redefinitions, each after those that it builds on. */
  readonly redefinitions: readonly Reference[];
  /** The namespaces of the schemas that were asked for, as against those that they import. */
  readonly ownNamespaces: ReadonlySet<string>;
  /** The files that an import gave for a namespace which already had one. They are often copies. */
  readonly latecomers: ReadonlySet<SchemaSource>;
}

/** Reads the schemas and all that they include, import and redefine. */
export async function loadSchemas(paths: readonly string[], catalogPath?: string): Promise<LoadedSchemas> {
  const catalog = new Catalog();
  if (catalogPath !== undefined) await catalog.add(catalogPath);
  const loader = new Loader(catalog);
  const entries: Schema[] = [];
  for (const path of paths) entries.push(await loader.read(path));
  for (const schema of entries) await loader.follow(schema, false);
  for (const reference of loader.missingImports) if (!loader.has(reference.namespace)) refuseMissing(reference);

  const source = sourceOf('xml.xsd');
  const builtIn = adopt(unmarshal(Schema, XML_SCHEMA, { user: source }), '');
  const { followed, redefinitions, latecomers } = loader;
  const schemas = [...followed].filter(({ targetNamespace }) => targetNamespace !== XML_NAMESPACE);
  const ownNamespaces = new Set(entries.map(({ targetNamespace }) => targetNamespace));
  return { schemas: [...schemas, builtIn], redefinitions, ownNamespaces, latecomers };
}

class Loader {
  readonly followed = new Set<Schema>();
  readonly redefinitions: Reference[] = [];
  readonly latecomers = new Set<SchemaSource>();
  readonly missingImports: Reference[] = [];
  /** By real path. A chameleon is there once for each namespace that includes it. */
  private readonly documents = new Map<string, Schema[]>();

  constructor(private readonly catalog: Catalog) {}

  has(namespace: string): boolean {
    if ([XSD_NAMESPACE, XSI_NAMESPACE].includes(namespace)) return true;
    return [...this.followed].some(({ source }) => source.namespace === namespace);
  }

  async read(file: string, includer = ''): Promise<Schema> {
    const path = await realpath(file).catch(() => file);
    const known = this.documents.get(path) ?? [];
    let schema = known.find(({ targetNamespace, source }) => source.namespace === (targetNamespace || includer));
    if (schema) return schema;
    schema = adopt(await readXmlFile(Schema, file, sourceOf(file)), includer);
    for (const node of schema.source.nodes) refuseUnknown(node);
    this.documents.set(path, [...known, schema]);
    return schema;
  }

  async follow(schema: Schema, isLate: boolean): Promise<void> {
    if (this.followed.has(schema)) return;
    this.followed.add(schema);
    if (isLate) this.latecomers.add(schema.source);
    for (const { name, value: reference } of schema.references) {
      if (name === 'import') await this.import(reference);
      else await this.follow(await this.include(reference), isLate);
      if (name === 'redefine') this.redefinitions.push(reference);
    }
  }

  private async include(reference: Reference): Promise<Schema> {
    const { schemaLocation, source } = reference;
    const file = await locateSchema(schemaLocation, undefined, source.file, this.catalog);
    const schema = await this.read(file ?? refuseMissing(reference), source.namespace);
    return checked(schema, source.namespace, reference);
  }

  private async import(reference: Reference): Promise<void> {
    const { schemaLocation, namespace, source } = reference;
    if (namespace === XML_NAMESPACE) return;
    const file = await locateSchema(schemaLocation, namespace, source.file, this.catalog);
    if (file) await this.follow(checked(await this.read(file), namespace, reference), this.has(namespace));
    // Another file may yet supply the namespace. An import with no location is missed only when it is used.
    else if (schemaLocation) this.missingImports.push(reference);
  }
}

function sourceOf(file: string): SchemaSource {
  return { file, namespace: '', isChameleon: false, qualifiesElements: false, qualifiesAttributes: false, nodes: [] };
}

function adopt(schema: Schema, includer: string): Schema {
  const { source, targetNamespace } = schema;
  source.namespace = targetNamespace || includer;
  source.isChameleon = targetNamespace === '';
  source.qualifiesElements = schema.elementFormDefault === 'qualified';
  source.qualifiesAttributes = schema.attributeFormDefault === 'qualified';
  return schema;
}

function checked(schema: Schema, expected: string, reference: Reference): Schema {
  const { file, namespace } = schema.source;
  if (namespace === expected) return schema;
  const reason = `Expected a schema for ${namespaceText(expected)}, but ${file} is for ${namespaceText(namespace)}.`;
  refuse(reference, `${reason} Check the schemaLocation, or map it to the right file in a catalog.`);
}

function refuseMissing(reference: Reference): never {
  const { schemaLocation } = reference;
  if (!schemaLocation) refuse(reference, 'Expected a schemaLocation. Add the path of the schema.');
  const reason = `There is no local file for the schema "${schemaLocation}", and schemas are never downloaded.`;
  const advice = 'Put a file of that name beside this one, or map the location in an OASIS catalog (--catalog).';
  refuse(reference, `${reason} ${advice}`, 'unresolved-reference');
}
