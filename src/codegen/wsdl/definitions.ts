import { XmlReader } from '../../engine/index.js';
import { type QName, XmlError } from '../../index.js';
import {
  type DocumentFinder,
  type FoundDocument,
  missingFileReason,
  namespaceText,
  readDocument,
} from '../../schema/internal.js';
import { refuseAt } from './problems.js';
import { type ImportNode, WSDL_NAMESPACE, WsdlDocument, type WsdlNode } from './syntax.js';

/** Whether a document is a WSDL 1.1. WSDL 2.0 is refused. */
export async function isWsdl(found: FoundDocument): Promise<boolean> {
  const content = await found.content();
  let namespace: string;
  try {
    const reader = new XmlReader(content);
    reader.nextTag();
    namespace = reader.namespace;
  } catch {
    // Reading it as a schema says what is wrong with it.
    return false;
  }
  if (namespace !== 'http://www.w3.org/ns/wsdl') return namespace === WSDL_NAMESPACE;
  const reason = 'This is WSDL 2.0, and only 1.1 is supported. Most services give 1.1 at their address plus "?wsdl".';
  throw new XmlError('unsupported-schema', reason, { file: found.name });
}

/** WSDLs, with all that they import. */
export class Definitions {
  /** Each before those that it imports. */
  readonly documents: WsdlDocument[] = [];
  /** The schemas that were given, or that a WSDL imports as if they were WSDLs. */
  readonly schemaFiles: FoundDocument[] = [];
  readonly #ids = new Set<string>();
  readonly #missing: ImportNode[] = [];

  private constructor(private readonly finder: DocumentFinder) {}

  static async read(inputs: readonly FoundDocument[], finder: DocumentFinder): Promise<Definitions> {
    const definitions = new Definitions(finder);
    for (const input of inputs) await definitions.#add(input);
    const { documents } = definitions;
    // An import is met by a file that the command names too, if its namespace is not the importer's own.
    const isMet = ({ namespace, file }: ImportNode): boolean =>
      documents.some((each) => each.targetNamespace === namespace && each.file !== file) ||
      documents.some((each) =>
        each.schemas.some((schema) => schema.targetNamespace === namespace && each.file !== file),
      );
    const [missing] = definitions.#missing.filter((each) => !isMet(each));
    if (missing) {
      refuseAt(missing, 'unresolved-reference', missingFileReason([missing.location as string], missing.file));
    }
    return definitions;
  }

  /** What a reference names. Toolkits are careless with its prefix, so a local name that is unique is enough. */
  find<Key extends 'messages' | 'portTypes' | 'bindings'>(key: Key, name: QName, from: WsdlNode): WsdlDocument[Key][0] {
    const named = (document: WsdlDocument) => document[key].filter((node) => node.name === name.localName);
    const exact = this.documents.filter(({ targetNamespace }) => targetNamespace === name.namespace).flatMap(named);
    const loose = this.documents.flatMap(named);
    const found =
      exact.find(({ file }) => file === from.file) ?? exact[0] ?? (loose.length === 1 ? loose[0] : undefined);
    if (found) return found;
    const reason = `There is no ${key.slice(0, -1)} "${name.localName}" in ${namespaceText(name.namespace)}.`;
    refuseAt(from, 'unresolved-reference', `${reason} Check its spelling, or import the WSDL that defines it.`);
  }

  /** The target namespace of the WSDL that a node is in. */
  namespaceOf(node: WsdlNode): string {
    return this.documents.find(({ file }) => file === node.file)?.targetNamespace ?? '';
  }

  async #add(found: FoundDocument): Promise<void> {
    if (this.#ids.has(found.id)) return;
    this.#ids.add(found.id);
    if (!(await isWsdl(found))) {
      this.schemaFiles.push(found);
      return;
    }
    const document = await readDocument(WsdlDocument, found, 'a WSDL');
    this.documents.push(document);
    for (const node of document.imports) {
      const imported = await this.finder({ location: node.location, namespace: node.namespace, from: found.name });
      if (imported) await this.#add(imported);
      else if (node.location) this.#missing.push(node);
    }
  }
}
