import { type Element, Misplaced, type Name, type RecoveryHints } from '../../engine/internal.js';
import { prefixes } from '../namespaces.js';
import { guessEncoding } from './guess-encoding.js';

const names = (list: string): ReadonlySet<string> => new Set(list.toLowerCase().split(' '));

const ITEMS = names('item entry');
const HOLDERS = names('channel feed item entry');
/** The children of a feed or an item in RSS and Atom. Those of the modules are known by their prefixes. */
const FIELDS = names(
  'author category cloud comments content contributor copyright description docs enclosure entry generator guid ' +
    'icon id image issued item language lastBuildDate link logo managingEditor modified pubDate published rights ' +
    'source subtitle summary textInput title ttl updated webMaster',
);
/** By local name: the fields that may have any amount of markup inside. */
const RICH = names('body content description encoded liveItem source summary');
/** By local name: the fields that have no children with their own prefix, though a module's others may. */
const CHILDLESS = names(
  'author creator date duration encoded episode explicit image link subtitle summary thumbnail title transcript',
);

/** What recovery should know of feeds. */
export const feedHints: RecoveryHints = { guessEncoding, misplaced };

/** One field starts inside another. */
function misplaced({ name, parent }: Element, child: Name): Misplaced {
  // The commonest cases come first, and make no string.
  if (HOLDERS.has(name.localName) || parent.depth === 0) return Misplaced.No;
  const [holder, open] = [parent.name.localName.toLowerCase(), name.localName.toLowerCase()];
  if (!HOLDERS.has(holder) || HOLDERS.has(open) || !isField(name) || !isField(child)) return Misplaced.No;
  if (belongsIn(open, name, child)) return Misplaced.No;
  return RICH.has(open) && (ITEMS.has(holder) || open === 'liveitem') ? Misplaced.Perhaps : Misplaced.Probably;
}

function isField({ prefix, localName }: Name): boolean {
  if (prefix === '') return FIELDS.has(localName.toLowerCase());
  return Object.hasOwn(prefixes, prefix) && prefix !== 'rdf' && prefix !== 'gml';
}

function belongsIn(open: string, { prefix }: Name, child: Name): boolean {
  const inner = child.localName.toLowerCase();
  if (prefix !== '') {
    return child.prefix === prefix && !CHILDLESS.has(open) && (open !== 'category' || inner === open);
  }
  return (open === 'image' || open === 'textinput') && /^(?:title|link|description)$/.test(inner);
}
