import { internalSubset, XmlWriter } from '../../engine/index.js';
import type { Instance } from '../plan/field.js';
import type { Layout, Variant } from '../write/layout.js';
import type { MarshalOptions } from '../write/options.js';
import type { KeptElement } from '../write/pending-element.js';
import type { Preservation, Restoration, RootAsRead } from '../write/preservation.js';
import type { WrittenName } from '../write/steps.js';
import type { Emitter } from '../write/task.js';
import { checkConcrete } from '../write/variants.js';
import type { WriteState } from '../write/write-state.js';
import { AliasedWriter } from './aliased-writer.js';
import { Claims } from './claims.js';
import { ExactDocument, MARKED_LAYOUT } from './exact/exact-document.js';
import { Originals } from './exact/originals.js';
import { hadType, type Journal, journalOf } from './journal.js';
import { JournalIndex } from './journal-index.js';
import type { KeptSourceElement } from './kept-node.js';
import { KeptTags } from './kept-tags.js';
import { Provenance } from './provenance.js';
import { copy, Replay } from './replay.js';
import { Restorer } from './restorer.js';
import { isUnchanged } from './unchanged.js';

/** The indexes of documents whose parts are written one by one, which must not read the source again for each. */
const lasting = /* @__PURE__ */ new WeakMap<Journal, JournalIndex>();

const claimsByIndex = /* @__PURE__ */ new WeakMap<JournalIndex, Claims>();

/** The documents that the objects of one output were read from. Each is read again when it is first needed. */
export class Archive implements Preservation {
  readonly writer: XmlWriter;
  readonly exact: ExactDocument | undefined;
  private readonly originals: Originals | undefined;
  private readonly tags: KeptTags;
  /** Set if the root was read with `preserve`. */
  private readonly rootIndex: JournalIndex | undefined;
  private indexes: WeakMap<Journal, JournalIndex> | undefined = undefined;

  /** `open` is a writer of the caller's, to use in place of a new one. */
  constructor(
    private readonly root: object,
    layout: Layout,
    options: MarshalOptions,
    open?: XmlWriter,
  ) {
    const { indent, newline, quote, selfClosing, encoding, exact } = options;
    const originals = exact ? new Originals() : undefined;
    this.originals = originals;
    const index = this.remembers(root, layout) ? this.indexOf(root) : undefined;
    this.rootIndex = index;
    const isWhole = index?.journal.source.isDocument && Provenance.entryOf(root) === 0;
    this.exact = originals && new ExactDocument(originals, isWhole ? index : undefined, options);
    const format = this.exact ? { ...MARKED_LAYOUT, selfClosing } : { indent, newline, quote, selfClosing, encoding };
    this.writer = open ?? (index?.aliases ? new AliasedWriter(format, index) : new XmlWriter(format));
    this.tags = new KeptTags(this.writer, originals);
  }

  rootAsRead(): RootAsRead | undefined {
    if (this.rootIndex === undefined) return undefined;
    const { journal, tree } = this.rootIndex;
    const name = this.rootIndex.elementOf(Provenance.entryOf(this.root));
    const wasRoot = journal.isRoot && name.parent === undefined;
    const { before = [], after = [], doctype } = wasRoot && !this.exact?.keepsProlog ? tree : {};
    const at = doctype?.at ?? before.length;
    const subset = doctype?.internalSubset === undefined ? undefined : internalSubset(doctype.internalSubset);
    return {
      name,
      wasRoot,
      beforeDoctype: before.slice(0, at),
      doctype: doctype && { publicId: doctype.publicId, systemId: doctype.systemId, subset },
      afterDoctype: before.slice(at),
      afterRoot: after,
    };
  }

  remembers(object: object, layout: Layout): boolean {
    const journal = journalOf(object);
    return journal?.isComplete === true && journal.entries[Provenance.entryOf(object)] === layout.plan.binding;
  }

  replay(emitter: Emitter, { layout, typeName }: Variant, object: Instance, as: WrittenName): boolean {
    const index = this.indexOf(object);
    const entry = Provenance.entryOf(object);
    if (!index.isRegular(index.elementOf(entry)) || (typeName !== undefined && !hadType(object))) return false;
    if (!isUnchanged(emitter.state, index, entry, layout, object)) return false;
    checkConcrete(layout);
    emitter.state.followsPrefixes = true;
    new Replay(this.tags, index, entry, layout, object).start(emitter, as);
    return true;
  }

  restore(state: WriteState, object: object): Restoration {
    state.followsPrefixes = true;
    const index = this.indexOf(object);
    const claims = claimsByIndex.get(index) ?? new Claims(index);
    claimsByIndex.set(index, claims);
    return new Restorer(claims, index.elementOf(Provenance.entryOf(object)), state, this.tags);
  }

  copy(emitter: Emitter, kept: KeptElement): void {
    copy(emitter, this.tags, (kept as KeptSourceElement).source);
  }

  declare(kept: KeptElement, as: WrittenName): void {
    this.tags.declare((kept as KeptSourceElement).source, as);
  }

  replace(kept: KeptElement): void {
    this.tags.note((kept as KeptSourceElement).source);
  }

  private indexOf(object: object): JournalIndex {
    const index = this.findIndex(object);
    this.originals?.addDocument(index);
    return index;
  }

  private findIndex(object: object): JournalIndex {
    const journal = journalOf(object) as Journal;
    if (journal === this.rootIndex?.journal) return this.rootIndex;
    const isWhole = Provenance.entryOf(object) === 0;
    if (isWhole && object === this.root) return new JournalIndex(journal, true);
    this.indexes ??= new WeakMap();
    let index = this.indexes.get(journal) ?? lasting.get(journal);
    if (index === undefined) {
      index = new JournalIndex(journal, false);
      (isWhole ? this.indexes : lasting).set(journal, index);
    }
    return index;
  }
}
