import { type Named, XmlAttr, XmlRoot, XmlTag } from '../../index.js';
import { type FoundDocument, readDocument } from './read-document.js';

const KINDS = `system uri public rewriteSystem rewriteURI systemSuffix uriSuffix
  group nextCatalog delegateSystem delegateURI delegatePublic`.split(/\s+/);

/** The catalog, a group or an entry. Their attributes differ in name only. */
@XmlRoot('catalog', { xmlns: 'urn:oasis:names:tc:entity:xmlns:xml:catalog' })
class Entry {
  @XmlAttr('xml:base', String) base = '';
  @XmlAttr(
    'systemId|name|publicId|systemIdStartString|uriStartString|publicIdStartString|systemIdSuffix|uriSuffix',
    String,
  )
  pattern = '';
  @XmlAttr('uri|rewritePrefix|catalog', String) target = '';
  @XmlTag('*', () => [Object.fromEntries(KINDS.map((kind) => [kind, Entry]))], { named: true })
  entries: Named<Record<string, Entry>>[] = [];
}

interface Mapping {
  readonly kind: 'whole' | 'rewrite' | 'suffix' | 'delegate' | 'next';
  readonly pattern: string;
  /** An absolute URL. */
  readonly target: string;
}

/** An OASIS XML catalog (XML Catalogs 1.1), which gives local URLs for remote names. */
export class Catalog {
  /** The mappings of each catalog file, by its URL, with the longest patterns first. */
  private readonly files = new Map<string, Mapping[]>();

  private constructor(
    private readonly url: string,
    private readonly open: (url: string) => Promise<FoundDocument | undefined>,
  ) {}

  /** Reads the first catalog file. `open` gives the others, when a name leads to them. */
  static async read(first: FoundDocument, url: string, open: Catalog['open']): Promise<Catalog> {
    const catalog = new Catalog(url, open);
    catalog.files.set(url, await readMappings(first, url));
    return catalog;
  }

  /** The URL for a location or a namespace (§7.2.2). */
  async resolve(written: string): Promise<string | undefined> {
    const name = normalised(written);
    const visited = new Set<string>();
    let waiting = [this.url];
    for (let url = waiting.shift(); url !== undefined; url = waiting.shift()) {
      if (visited.has(url)) continue;
      visited.add(url);
      const mappings = await this.mappingsOf(url);
      const mapping =
        mappings.find(({ kind, pattern }) => kind === 'whole' && name === pattern) ??
        mappings.find(({ kind, pattern }) => kind === 'rewrite' && name.startsWith(pattern)) ??
        mappings.find(({ kind, pattern }) => kind === 'suffix' && name.endsWith(pattern));
      if (mapping) return mapping.target + (mapping.kind === 'rewrite' ? name.slice(mapping.pattern.length) : '');
      const targets = (wanted: Mapping['kind']) =>
        mappings.filter(({ kind, pattern }) => kind === wanted && name.startsWith(pattern)).map(({ target }) => target);
      // Delegation is final: the catalogs that were still waiting are not asked.
      const delegates = targets('delegate');
      waiting = delegates.length > 0 ? delegates : [...targets('next'), ...waiting];
    }
    return undefined;
  }

  private async mappingsOf(url: string): Promise<Mapping[]> {
    let mappings = this.files.get(url);
    if (!mappings) {
      // §8: a catalog file that is not there is ignored.
      const found = await this.open(url);
      mappings = found ? await readMappings(found, url) : [];
      this.files.set(url, mappings);
    }
    return mappings;
  }
}

async function readMappings(found: FoundDocument, url: string): Promise<Mapping[]> {
  const mappings = mappingsIn(await readDocument(Entry, found, 'an OASIS catalog'), url);
  return mappings.sort((a, b) => b.pattern.length - a.pattern.length);
}

function mappingsIn(group: Entry, outerBase: string): Mapping[] {
  const base = against(outerBase, group.base);
  return group.entries.flatMap(({ name, value: entry }) => {
    if (name === 'group') return mappingsIn(entry, base);
    const kind = (/^(rewrite|delegate|next)|suffix$/i.exec(name)?.[0].toLowerCase() ?? 'whole') as Mapping['kind'];
    return { kind, pattern: normalised(entry.pattern), target: against(against(base, entry.base), entry.target) };
  });
}

/** §6.3: what a URI may not hold is compared in its escaped form. */
function normalised(uri: string): string {
  return uri
    .replace(/[^!-~]|["<>\\^`{|}]/gu, (character) => encodeURIComponent(character))
    .replace(/%[\da-f]{2}/gi, (escaped) => escaped.toUpperCase());
}

function against(base: string, reference: string): string {
  return URL.canParse(reference, base) ? new URL(reference, base).href : reference;
}
