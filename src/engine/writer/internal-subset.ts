import { type DtdHost, Entities } from '../dtd/entities.js';
import { type Dtd, readDoctype } from '../dtd/read-doctype.js';
import type { Fault } from '../errors/fault.js';
import { messageOf, XmlError } from '../errors/xml-error.js';
import { resolveLimits } from '../limits.js';
import { XmlReader } from '../reader/xml-reader.js';
import { problemWithDefaults } from './attribute-defaults.js';
import { type EntitySite, XmlInternalSubset } from './doctype.js';
import { standInTags } from './stand-in.js';

/**
 * Verifies the declarations that go between a DOCTYPE's brackets, for `XmlWriter.doctype`. It is a function of its
 * own so that a bundle that uses only `XmlWriter` can leave the reader out.
 *
 * ```ts
 * writer.doctype('note', { subset: internalSubset('<!ENTITY firm "Acme Ltd">') });
 * ```
 */
export function internalSubset(text: string): XmlInternalSubset {
  if (typeof text !== 'string') throw new XmlError('invalid-argument', 'An internal subset must be a string.');
  // Every reader does this to line ends (XML §2.11).
  return new VerifiedSubset(text.replace(/\r\n?/g, '\n'));
}

const HEAD = '<!DOCTYPE any [';

/** Notes whether the subset refers to declarations outside the document. */
class SubsetEntities extends Entities {
  hasUnread = false;

  override allowUndeclared(unread?: string): void {
    this.hasUnread ||= unread !== undefined;
    super.allowUndeclared(unread);
  }
}

class VerifiedSubset extends XmlInternalSubset {
  readonly preservesSpace: boolean;
  private readonly dtd: Dtd;
  private readonly hasUnread: boolean;
  /** For each entity, the last place where a reference to it was found sound. */
  private readonly soundAt = new Map<string, string>();

  constructor(readonly text: string) {
    super();
    const { dtd, entities } = read(text, false);
    this.dtd = dtd;
    this.hasUnread = entities.hasUnread;
    this.preservesSpace = [...dtd.attributes.values()].some((list) => list.get('xml:space')?.value === 'preserve');
    Object.freeze(this);
  }

  problemIfStandalone(): string | undefined {
    return problemOf(() => read(this.text, true));
  }

  problemWithTag(name: string, tag: string, namespaces: ReadonlyMap<string, string>): string | undefined {
    const declared = this.dtd.attributes.get(name);
    return declared && problemWithDefaults(tag, declared.values(), namespaces);
  }

  /** Reads a reference in a small document with this subset, which follows nested entities too. */
  problemWithEntity(name: string, { standalone, hasExternalDtd, namespaces }: EntitySite): string | undefined {
    const [start, end] = standInTags(namespaces);
    const declaration = standalone ? '<?xml version="1.0" standalone="yes"?>' : '';
    const head = `${declaration}<!DOCTYPE any ${hasExternalDtd ? 'SYSTEM "external.dtd" ' : ''}[`;
    if (this.soundAt.get(name) === head + start) return undefined;
    if (!hasExternalDtd && !this.hasUnread && !this.dtd.doctype?.entities.some((entity) => entity.name === name)) {
      return 'The internal subset does not declare it. Add it there, or write its characters with text().';
    }
    const document = `${head}${this.text}]>${start}&${name};${end}`;
    const problem = problemOf(() => [...new XmlReader(document, { mode: 'strict' }).tokens()]);
    if (problem === undefined) this.soundAt.set(name, head + start);
    return problem;
  }
}

function read(text: string, standalone: boolean): { dtd: Dtd; entities: SubsetEntities } {
  const fail = ({ code, reason }: Fault, offset = 0): never => {
    const lines = text.slice(0, Math.max(0, offset - HEAD.length)).split('\n');
    const location = { line: lines.length, column: [...lines[lines.length - 1]].length + 1 };
    throw new XmlError(code, `The internal subset is not well-formed. ${reason}`, location);
  };
  const host: DtdHost = {
    version: '1.0',
    standalone,
    namespaces: true,
    limits: resolveLimits(undefined),
    defined: undefined,
    bytesRead: () => text.length,
    report: fail,
    fail,
  };
  const entities = new SubsetEntities(host);
  return { dtd: readDoctype(`${HEAD}${text}]>`, entities, host), entities };
}

function problemOf(action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}
