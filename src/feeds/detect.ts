import { tagRule, type XmlContext, XmlError, XmlParser, type XmlReadOptions, type XmlSource } from '../engine/index.js';
import { type Chunk, foldNamespace } from '../engine/internal.js';
import { ATOM, ATOM_03, ATOM_ALIASES, RDF, RSS_ALIASES } from './namespaces.js';
import { atom } from './normalise/atom.js';
import type { Format } from './normalise/format.js';
import { rdf, rss } from './normalise/rss.js';
import { refuseOtherFormats, rootedAt, rootless, startOf } from './not-a-feed.js';
import { type Root, usualRoot } from './usual-root.js';

type Aliases = Readonly<Record<string, string>>;

/** What the root's start tag tells. */
export interface Detected {
  readonly format: Format;
  readonly version: string | undefined;
  /** Whichever namespace the feed has given its format's own elements stands for the right one. */
  readonly aliases: Aliases | undefined;
  /** Whether the document is one Atom entry. */
  readonly isEntry: boolean;
  /** Whether other documents have such a root too, so that only the content can show that this is a feed. */
  readonly isDoubtful: boolean;
}

interface Peek {
  root?: Root;
}

let parser: XmlParser<Peek> | undefined;

function rootParser(): XmlParser<Peek> {
  parser ??= new XmlParser([tagRule('/*', takeRoot)]);
  return parser;
}

function takeRoot(_: boolean, context: XmlContext<Peek>): void {
  const { localName, namespace, line, column } = context;
  const version = context.attribute('version')?.trim();
  const defaultNamespace = context.namespaceOf('') ?? '';
  context.user.root = { localName, namespace, defaultNamespace, version, location: { line, column } };
  context.stop();
}

/** Faults are left for the reading proper to report, in the caller's mode. */
function peekOptions({ encoding, entities, limits, signal }: XmlReadOptions): XmlReadOptions {
  return { mode: 'recover', encoding, entities, limits, signal };
}

/** Tells the format of a document in memory. */
export function detect(input: Chunk, options: XmlReadOptions): Detected {
  const usual = usualRoot(input);
  if (usual !== undefined) return formatOf(usual, '');
  const start = startOf(input);
  refuseOtherFormats(start);
  const peek: Peek = {};
  try {
    rootParser().parse(input, peek, peekOptions(options));
  } catch (error) {
    throw explained(error, start);
  }
  return formatOf(peek.root as Root, start);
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
  return lacksRoot ? rootless(start) : error;
}

function formatOf(root: Root, start: string): Detected {
  const { localName, namespace, defaultNamespace, version } = root;
  const name = localName.toLowerCase();
  if (name === 'rss') {
    return { format: rss, version, aliases: aliasOf(namespace, '', RSS_ALIASES), isEntry: false, isDoubtful: false };
  }
  if (name === 'rdf') {
    const aliases = aliasOf(isSame(defaultNamespace, RDF) ? '' : defaultNamespace, '', RSS_ALIASES);
    const number = /netscape\.com/.test(defaultNamespace) ? '0.90' : '1.0';
    return { format: rdf, version: number, aliases, isEntry: false, isDoubtful: RSS_ALIASES[defaultNamespace] !== '' };
  }
  if (name !== 'feed' && name !== 'entry') throw rootedAt(localName, start, root.location);
  const isOld = isSame(namespace, ATOM_03);
  return {
    format: atom,
    version: version ?? (isOld ? '0.3' : '1.0'),
    aliases: aliasOf(namespace, ATOM, ATOM_ALIASES),
    isEntry: name === 'entry',
    isDoubtful: !isOld && !isSame(namespace, ATOM),
  };
}

/** Most feeds need none beyond those that their class knows, which spares merging the two. */
function aliasOf(namespace: string, meant: string, known: Aliases): Aliases | undefined {
  return (known[namespace] ?? namespace) === meant ? undefined : { [namespace]: meant };
}

function isSame(namespace: string, other: string): boolean {
  return foldNamespace(namespace) === foldNamespace(other);
}
