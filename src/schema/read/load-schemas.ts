import { XML_NAMESPACE, XSI_NAMESPACE } from '../../engine/internal.js';
import type { QName } from '../../index.js';
import { namespaceText } from '../names.js';
import { SCHEMA_ELEMENT_SCHEMA, XML_SCHEMA } from './built-in-schemas.js';
import { missingFileReason } from './missing-file.js';
import { type DocumentFinder, documentOf, type FoundDocument, readDocument } from './read-document.js';
import { refuseUnknown } from './refuse-unknown.js';
import { refuse, type SchemaWarning, warningAt } from './schema-error.js';
import {
  ElementNode,
  type Reference,
  SchemaDocument,
  type SchemaNode,
  type SchemaSource,
  XSD_NAMESPACE,
} from './syntax.js';
import { applyVersioning } from './versioning.js';

/** Schemas, with all that they include, import and redefine. */
export interface LoadedSchemas {
  /** Each document before those that it refers to. */
  readonly schemas: readonly SchemaDocument[];
  /** The redefinitions, each after those that it builds on. */
  readonly redefinitions: readonly Reference[];
  /** The namespaces of the schemas that were asked for, as against those that they import. */
  readonly ownNamespaces: ReadonlySet<string>;
  /** The files that an import gave for a namespace which already had one. They are often copies. */
  readonly latecomers: ReadonlySet<SchemaSource>;
  /** The imports for which there is no file. That is an error only when something refers to their namespace. */
  readonly missingImports: readonly Reference[];
  /** The same for includes, if `skipsMissingIncludes` is set. */
  readonly missingIncludes: readonly Reference[];
}

/** How `loadSchemas` finds documents, and whom it tells of what it passes over. */
export interface LoadOptions {
  /** Is also asked, with no location, for a namespace that is used and has no schema. */
  readonly find: DocumentFinder;
  readonly onWarning?: ((warning: SchemaWarning) => void) | undefined;
  /** An include that has no file is a warning (Structures §4.2.1), if the schema that has it declares elements itself. */
  readonly skipsMissingIncludes?: boolean;
  /** A file that has another namespace than its import or include says is read with a warning, and not refused. */
  readonly trustsFiles?: boolean;
  /** May mend each schema before it is checked. */
  readonly repair?: ((schema: SchemaDocument) => void) | undefined;
}

/** Reads the schemas and all that they refer to. An entry that is a `SchemaDocument` was read as part of another document. */
export async function loadSchemas(
  entries: readonly (FoundDocument | SchemaDocument)[],
  { find, onWarning = () => {}, ...leniency }: LoadOptions,
): Promise<LoadedSchemas> {
  const loader = new Loader(find, onWarning, leniency);
  const own: SchemaDocument[] = [];
  for (const entry of entries) own.push(entry instanceof SchemaDocument ? loader.vet(entry) : await loader.read(entry));
  for (const schema of own) await loader.follow(schema, false);
  await loader.supplyUsedNamespaces();

  const { followed, redefinitions, latecomers, missingIncludes } = loader;
  const missingImports = loader.missingImports.filter(({ namespace }) => !loader.has(namespace));
  for (const reference of missingImports) {
    if (loader.used.has(reference.namespace)) continue;
    const message = `There is no local file for the schema "${reference.schemaLocation}". Nothing refers to its namespace, so it is left out.`;
    onWarning(warningAt(reference, 'unresolved-reference', message));
  }
  const schemas = [...followed].filter(({ targetNamespace }) => targetNamespace !== XML_NAMESPACE);
  schemas.push(...(await loader.xmlSchemas()));
  const ownNamespaces = new Set(own.map(({ targetNamespace }) => targetNamespace));
  return { schemas, redefinitions, ownNamespaces, latecomers, missingImports, missingIncludes };
}

class Loader {
  readonly followed = new Set<SchemaDocument>();
  readonly redefinitions: Reference[] = [];
  readonly latecomers = new Set<SchemaSource>();
  readonly missingImports: Reference[] = [];
  readonly missingIncludes: Reference[] = [];
  /** The namespaces that references name. */
  readonly used = new Set<string>();
  /** By id. A chameleon is there once for each namespace that includes it. */
  private readonly documents = new Map<string, SchemaDocument[]>();

  constructor(
    private readonly find: DocumentFinder,
    private readonly warn: (warning: SchemaWarning) => void,
    private readonly leniency: Omit<LoadOptions, 'find' | 'onWarning'>,
  ) {}

  has(namespace: string): boolean {
    return [XSD_NAMESPACE, XSI_NAMESPACE, XML_NAMESPACE].includes(namespace) || this.hasSchemaFor(namespace);
  }

  async read(found: FoundDocument, includer = '', reuses = true): Promise<SchemaDocument> {
    const known = (reuses && this.documents.get(found.id)) || [];
    let schema = known.find(({ targetNamespace, source }) => source.namespace === (targetNamespace || includer));
    if (schema) return schema;
    schema = this.vet(await readDocument(SchemaDocument, found, 'an XML Schema'));
    schema.source.namespace ||= includer;
    this.documents.set(found.id, [...known, schema]);
    return schema;
  }

  vet(schema: SchemaDocument): SchemaDocument {
    this.leniency.repair?.(schema);
    applyVersioning(schema, this.warn);
    for (const node of schema.source.nodes) refuseUnknown(node, this.warn);
    return schema;
  }

  async follow(schema: SchemaDocument, isLate: boolean): Promise<void> {
    if (this.followed.has(schema)) return;
    this.followed.add(schema);
    if (isLate) this.latecomers.add(schema.source);
    for (const { name, value: reference } of schema.references) {
      if (name === 'import') await this.import(reference);
      else await this.include(reference, schema, isLate);
      if (name === 'redefine') this.redefinitions.push(reference);
    }
  }

  /** Looks for the namespaces that are used without an import, as WSDLs use SOAP's. */
  async supplyUsedNamespaces(): Promise<void> {
    for (const { source } of this.followed) {
      for (const node of source.nodes) {
        if (refersToSchemaElement(node) && !this.hasSchemaFor(XSD_NAMESPACE)) {
          await this.follow(await this.read(documentOf('XMLSchema.xsd', SCHEMA_ELEMENT_SCHEMA), '', false), false);
        }
        for (const { namespace } of namesUsedBy(node)) {
          if (this.used.has(namespace)) continue;
          this.used.add(namespace);
          if (namespace === '' || this.has(namespace)) continue;
          const found = await this.find({ location: undefined, namespace, from: source.file });
          if (found) await this.follow(this.checked(await this.read(found), namespace, node), false);
        }
      }
    }
  }

  /** The built-in schema for `xml:`, and the imported one too if it is needed for an attribute of its own. */
  async xmlSchemas(): Promise<SchemaDocument[]> {
    const builtIn = await this.read(documentOf('xml.xsd', XML_SCHEMA), '', false);
    const followed = [...this.followed];
    const isOwn = ({ namespace, localName }: QName) =>
      namespace === XML_NAMESPACE && !XML_SCHEMA.includes(`"${localName}"`);
    if (!followed.some(({ source }) => source.nodes.flatMap(namesUsedBy).some(isOwn))) return [builtIn];
    for (const { value } of followed.flatMap(({ references }) => references)) {
      const { namespace, schemaLocation: location, source } = value;
      const found = namespace === XML_NAMESPACE && (await this.find({ location, namespace, from: source.file }));
      if (!found) continue;
      const imported = this.checked(await this.read(found), namespace, value);
      this.latecomers.add(imported.source);
      return [builtIn, imported];
    }
    return [builtIn];
  }

  private checked(schema: SchemaDocument, expected: string, reference: SchemaNode): SchemaDocument {
    const { file, namespace } = schema.source;
    if (namespace === expected) return schema;
    const reason = `Expected a schema for ${namespaceText(expected)}, but ${file} is for ${namespaceText(namespace)}.`;
    if (!this.leniency.trustsFiles) {
      refuse(reference, `${reason} Check the schemaLocation, or map it to the right file in a catalog.`);
    }
    this.warn(warningAt(reference, 'invalid-schema', `${reason} It is read all the same.`));
    return schema;
  }

  private hasSchemaFor(namespace: string): boolean {
    return [...this.followed].some(({ source }) => source.namespace === namespace);
  }

  private async include(reference: Reference, includer: SchemaDocument, isLate: boolean): Promise<void> {
    const { schemaLocation: location, source } = reference;
    const found = location ? await this.find({ location, namespace: undefined, from: source.file }) : undefined;
    if (found)
      return this.follow(this.checked(await this.read(found, source.namespace), source.namespace, reference), isLate);
    if (!this.leniency.skipsMissingIncludes || includer.elements.length === 0) refuseMissingFile(reference);
    this.missingIncludes.push(reference);
    const message = `There is no local file for the schema "${location ?? ''}", so what it declares is left out.`;
    this.warn(warningAt(reference, 'unresolved-reference', message));
  }

  private async import(reference: Reference): Promise<void> {
    const { schemaLocation: location, namespace, source } = reference;
    if (namespace === XML_NAMESPACE) return;
    const found = await this.find({ location, namespace, from: source.file });
    if (found) await this.follow(this.checked(await this.read(found), namespace, reference), this.has(namespace));
    // Another file may yet supply the namespace.
    else if (location) this.missingImports.push(reference);
  }
}

const REFERRING = ['ref', 'type', 'base', 'itemType', 'memberTypes', 'substitutionGroup'] as const;

/** The components that a node refers to. */
export function namesUsedBy(node: SchemaNode): QName[] {
  return REFERRING.flatMap((key) => (node as Partial<Record<typeof key, QName | QName[]>>)[key] ?? []);
}

function refersToSchemaElement(node: SchemaNode): boolean {
  return node instanceof ElementNode && node.ref?.namespace === XSD_NAMESPACE && node.ref.localName === 'schema';
}

/** Refuses an include or import that has no file. The other imports that have none are named too. */
export function refuseMissingFile(reference: Reference, others: readonly Reference[] = []): never {
  if (!reference.schemaLocation) refuse(reference, 'Expected a schemaLocation. Add the path of the schema.');
  const locations = [reference, ...others].flatMap(({ schemaLocation }) => schemaLocation ?? []);
  refuse(reference, missingFileReason(locations, reference.source.file), 'unresolved-reference');
}
