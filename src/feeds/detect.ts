import { XmlError } from '../engine/errors/xml-error.js';
import type { Chunk, XmlSource } from '../engine/input/source.js';
import type { XmlReadOptions } from '../engine/options.js';
import { XmlParser } from '../engine/parser.js';
import type { XmlContext } from '../engine/rules/context.js';
import { tagRule } from '../engine/rules/rule.js';
import { foldNamespace } from '../engine/syntax/fold.js';
import { ATOM, ATOM_03, RDF, RSS_ALIASES } from './namespaces.js';
import { atom } from './normalise/atom.js';
import type { Format } from './normalise/format.js';
import { rdf, rss } from './normalise/rss.js';
import { notAFeed, refuseOtherFormats, rootedAt, rootless, startOf } from './not-a-feed.js';

/** What the root's start tag tells. */
export interface Detected {
  readonly format: Format;
  readonly version: string | undefined;
  /** Whichever namespace the feed has given its format's own elements stands for the right one. */
  readonly aliases: Readonly<Record<string, string>>;
  /** Whether the document is one Atom entry. */
  readonly isEntry: boolean;
  /** Whether other documents have such a root too, so that only the content can show that this is a feed. */
  readonly isDoubtful: boolean;
}

interface Root {
  readonly localName: string;
  readonly namespace: string;
  readonly defaultNamespace: string;
  readonly version: string | undefined;
  readonly declarations: XmlContext['declarations'];
  readonly line: number;
  readonly column: number;
}

interface Peek {
  root?: Root;
}

/** Nearly every root's start tag ends within this many bytes, which spares decoding more of them twice. */
const USUAL_PROLOG = 2048;

let parser: XmlParser<Peek> | undefined;

function rootParser(): XmlParser<Peek> {
  parser ??= new XmlParser([tagRule('/*', takeRoot)]);
  return parser;
}

function takeRoot(_: boolean, context: XmlContext<Peek>): void {
  const { localName, namespace, declarations, line, column } = context;
  const version = context.attribute('version')?.trim();
  const defaultNamespace = context.namespaceOf('') ?? '';
  context.user.root = { localName, namespace, defaultNamespace, declarations, version, line, column };
  context.stop();
}

/** Faults are left for the reading proper to report, in the caller's mode. */
function peekOptions({ encoding, entities, limits, signal }: XmlReadOptions): XmlReadOptions {
  return { mode: 'recover', encoding, entities, limits, signal };
}

/** Tells the format of a document in memory. */
export function detect(input: Chunk, options: XmlReadOptions): Detected {
  const start = startOf(input);
  refuseOtherFormats(start);
  const usual = usualRoot(input, options);
  if (usual !== undefined) return formatOf(usual, start);
  const peek: Peek = {};
  try {
    rootParser().parse(input, peek, peekOptions(options));
  } catch (error) {
    throw explained(error, start);
  }
  return formatOf(peek.root as Root, start);
}

/** The root of a feed whose prolog is short and sound. Recovery is off, as it would mend a tag that the cut damaged. */
function usualRoot(input: Chunk, options: XmlReadOptions): Root | undefined {
  const prolog = typeof input === 'string' ? input.slice(0, USUAL_PROLOG) : input.subarray(0, USUAL_PROLOG);
  const peek: Peek = {};
  try {
    rootParser().parse(prolog, peek, { ...peekOptions(options), mode: 'tolerant' });
  } catch {
    return undefined;
  }
  return /^(?:rss|feed|rdf)$/i.test(peek.root?.localName ?? '') ? peek.root : undefined;
}

/** Tells the format of a source, reading it no further than the root's start tag. */
export async function detectStream(source: XmlSource, start: () => string, options: XmlReadOptions): Promise<Detected> {
  const peek: Peek = {};
  try {
    await rootParser().parseStream(source, peek, peekOptions(options));
  } catch (error) {
    refuseOtherFormats(start());
    throw explained(error, start());
  }
  refuseOtherFormats(start());
  return formatOf(peek.root as Root, start());
}

function explained(error: unknown, start: string): unknown {
  const lacksRoot = error instanceof XmlError && ['no-root', 'truncated', 'invalid-markup'].includes(error.code);
  return lacksRoot ? notAFeed(rootless(start)) : error;
}

function formatOf(root: Root, start: string): Detected {
  const { localName, namespace, defaultNamespace, version } = root;
  const name = localName.toLowerCase();
  if (name === 'rss') {
    return { format: rss, version, aliases: rssAliases(namespace, root), isEntry: false, isDoubtful: false };
  }
  if (name === 'rdf') {
    const aliases = rssAliases(isSame(defaultNamespace, RDF) ? '' : defaultNamespace, root);
    const number = /netscape\.com/.test(defaultNamespace) ? '0.90' : '1.0';
    return { format: rdf, version: number, aliases, isEntry: false, isDoubtful: true };
  }
  if (name !== 'feed' && name !== 'entry') throw notAFeed(rootedAt(localName, start), root);
  const isOld = isSame(namespace, ATOM_03);
  return {
    format: atom,
    version: version ?? (isOld ? '0.3' : '1.0'),
    aliases: { [namespace]: ATOM },
    isEntry: name === 'entry',
    isDoubtful: !isOld && !isSame(namespace, ATOM),
  };
}

/** Aliases that take the namespace away from RSS's own elements. */
function rssAliases(own: string, { declarations }: Root): Record<string, string> {
  const prefixed = declarations.filter(([prefix, uri]) => prefix !== '' && RSS_ALIASES[uri] === '');
  // A prefix for '' would be undeclared. Loose matching drops a final "#", which leaves the same.
  return Object.fromEntries([[own, ''], ...prefixed.map(([, uri]) => [uri, '#'])]);
}

function isSame(namespace: string, other: string): boolean {
  return foldNamespace(namespace) === foldNamespace(other);
}
