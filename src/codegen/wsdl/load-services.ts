import {
  type DocumentFinder,
  type ElementNode,
  type FoundDocument,
  type LoadedSchemas,
  type LoadOptions,
  loadSchemas,
  type SchemaRequest,
} from '../../schema/internal.js';
import { Definitions, isWsdl } from './definitions.js';
import { allowOmittedMembers, allowOmittedUntypedParts, flattenEncodedTypes } from './encoded-types.js';
import { MessageElements } from './message-elements.js';
import { type PortModel, translatePorts } from './ports.js';
import { ReferenceRepair } from './repair-references.js';
import { dropRepeatedDefinitions, repairSchema } from './repair-schemas.js';
import { SourceFiles } from './source-files.js';
import { isEncodingNamespace, isStandard, SOAP_ENCODING, standardSchema } from './standard-schemas.js';

/** WSDLs, read: their schemas, their ports, and the elements of their messages. */
export interface LoadedServices {
  readonly loaded: LoadedSchemas;
  readonly ports: readonly PortModel[];
  readonly elements: readonly ElementNode[];
  readonly files: SourceFiles;
}

/** Reads WSDLs, any schemas that are given beside them, and all that they import. */
export async function loadServices(inputs: readonly FoundDocument[], options: LoadOptions): Promise<LoadedServices> {
  const { onWarning: warn = () => {} } = options;
  const files = new SourceFiles(inputs);
  const unfound: SchemaRequest[] = [];
  const find: DocumentFinder = async (request) => {
    // The published schema of SOAP encoding describes its syntax, and would not give classes that anyone could use.
    const found = isEncodingNamespace(request.namespace) ? undefined : await options.find(request);
    if (found) files.add(request, found);
    else if (request.location && !isEncodingNamespace(request.namespace)) unfound.push(request);
    return found ?? standardSchema(request.namespace);
  };
  const definitions = await Definitions.read(inputs, find);
  const messages = new MessageElements();
  const ports = translatePorts(definitions, messages, warn);
  const operations = ports.flatMap((port) => port.operations);

  for (const { schemas } of definitions.documents) dropRepeatedDefinitions(schemas, warn);
  const embedded = definitions.documents.flatMap(({ schemas }) => schemas);
  const encoded = operations.filter(({ input }) => input.encoded);
  const hasEncoding = embedded.some(({ targetNamespace }) => targetNamespace === SOAP_ENCODING);
  const encoding = encoded.length > 0 && !hasEncoding ? [standardSchema(SOAP_ENCODING) as FoundDocument] : [];
  const read = await loadSchemas([...embedded, ...definitions.schemaFiles, ...encoding, ...messages.schemas], {
    onWarning: warn,
    repair: (schema) => repairSchema(schema, warn),
    trustsFiles: true,
    async find(request) {
      // A schema may import a namespace that the WSDL itself has the schema of, with the WSDL as its location.
      const found = await find(request);
      if (found && isStandard(found.name) && embedded.some((it) => it.targetNamespace === request.namespace))
        return undefined;
      return found && (await isWsdl(found)) ? undefined : found;
    },
  });
  // Where a new element has the name of a global one, references mean the global one.
  const late = messages.schemas.map(({ source }) => source);
  const loaded = { ...read, latecomers: new Set([...read.latecomers, ...late]) };
  const own = loaded.schemas.filter(({ source }) => !late.includes(source));
  flattenEncodedTypes(own);
  const unmetImports = own
    .flatMap(({ references }) => references.map(({ value }) => value))
    .filter((it) => unfound.some(({ location, from }) => location === it.schemaLocation && from === it.source.file));
  new ReferenceRepair(loaded, { isEncoded: encoded.length > 0, unmetImports, warn }).apply();
  if (encoded.length > 0 && encoded.length === operations.length) allowOmittedMembers(own);
  allowOmittedUntypedParts(messages.schemas);
  return { loaded, ports, elements: messages.all, files };
}
