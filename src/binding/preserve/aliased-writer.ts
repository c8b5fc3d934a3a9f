import { XmlWriter, type XmlWriterOptions, type XmlWriterValue } from '../../engine/index.js';
import { declarationsBetween } from '../../engine/internal.js';
import type { JournalIndex } from './journal-index.js';

/** A writer for a document that was read through aliases. It turns the model's namespaces back into the document's. */
export class AliasedWriter extends XmlWriter {
  private readonly spellings = new Map<string | undefined, string>();

  constructor(options: XmlWriterOptions, index: JournalIndex) {
    super(options);
    const used = new Set<string>();
    for (const { namespace, outerBindings, bindings } of index.tree.elements) {
      used.add(namespace);
      for (const [, uri] of declarationsBetween(outerBindings, bindings)) used.add(uri);
    }
    for (const uri of [...used].reverse())
      if (!used.has(index.meaningOf(uri))) this.spellings.set(index.meaningOf(uri), uri);
  }

  override start(name: string, namespace?: string): this {
    const spelled = this.spellings.get(namespace) ?? namespace;
    return super.start(spelled === '' ? withoutPrefix(name) : name, spelled);
  }

  /** An attribute with no prefix is in no namespace, whatever the aliases say. */
  override attribute(name: string, value: XmlWriterValue, namespace?: string): this {
    return super.attribute(name, value, namespace && (this.spellings.get(namespace) || namespace));
  }

  override declare(prefix: string, namespace: string): this {
    const spelled = this.spellings.get(namespace) ?? namespace;
    return super.declare(prefix, prefix === '' ? spelled : spelled || namespace);
  }

  override prefixOf(namespace: string): string | undefined {
    return super.prefixOf(this.spellings.get(namespace) ?? namespace);
  }

  override qualify(name: string, namespace: string): string {
    const spelled = this.spellings.get(namespace) ?? namespace;
    return super.qualify(spelled === '' ? withoutPrefix(name) : name, spelled);
  }
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
