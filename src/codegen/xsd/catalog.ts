import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type Named, XmlAttr, XmlRoot, XmlTag } from '../../index.js';
import { readXmlFile } from './read-file.js';

const KINDS = `system uri public rewriteSystem rewriteURI systemSuffix uriSuffix
  group nextCatalog delegateSystem delegateURI delegatePublic`.split(/\s+/);

/** The catalog, a group or an entry. Their attributes differ in name only. */
@XmlRoot('catalog', { xmlns: 'urn:oasis:names:tc:entity:xmlns:xml:catalog' })
class Entry {
  @XmlAttr('xml:base', String) base = '';
  @XmlAttr('systemId|name|publicId|systemIdStartString|uriStartString|systemIdSuffix|uriSuffix', String) pattern = '';
  @XmlAttr('uri|rewritePrefix|catalog', String) target = '';
  @XmlTag('*', () => [Object.fromEntries(KINDS.map((kind) => [kind, Entry]))], { named: true })
  entries: Named<Record<string, Entry>>[] = [];
}

interface Mapping {
  readonly match: 'whole' | 'start' | 'end';
  readonly pattern: string;
  readonly target: string;
}

/** An OASIS XML catalog, which gives local files for remote names. */
export class Catalog {
  private readonly mappings: Mapping[] = [];
  private readonly files = new Set<string>();

  /** Adds the entries of a catalog file, and of the local catalogs that it names. */
  async add(file: string): Promise<void> {
    if (this.files.has(resolve(file))) return;
    this.files.add(resolve(file));
    const further: string[] = [];
    this.collect(await readXmlFile(Entry, file), pathToFileURL(file).href, further);
    for (const next of further) await this.add(next);
  }

  /** The file for a location or a namespace: a whole match goes first, and then the longest start or end. */
  resolve(name: string): string | undefined {
    const longestFirst = this.mappings.toSorted((a, b) => b.pattern.length - a.pattern.length);
    const mapping =
      longestFirst.find(({ match, pattern }) => match === 'whole' && name === pattern) ??
      longestFirst.find(({ match, pattern }) => match === 'start' && name.startsWith(pattern)) ??
      longestFirst.find(({ match, pattern }) => match === 'end' && name.endsWith(pattern));
    return mapping && localPath(mapping.target + (mapping.match === 'start' ? name.slice(mapping.pattern.length) : ''));
  }

  private collect(group: Entry, outerBase: string, further: string[]): void {
    const base = against(outerBase, group.base);
    for (const { name, value: entry } of group.entries) {
      const target = against(against(base, entry.base), entry.target);
      if (name === 'group') this.collect(entry, base, further);
      else if (/^(next|delegate)/.test(name)) further.push(...[localPath(target) ?? []].flat());
      else {
        const match = name.startsWith('rewrite') ? 'start' : name.endsWith('Suffix') ? 'end' : 'whole';
        this.mappings.push({ match, pattern: entry.pattern, target });
      }
    }
  }
}

function against(base: string, reference: string): string {
  return URL.canParse(reference, base) ? new URL(reference, base).href : reference;
}

/** The path of a `file:` URL on this machine. One with a host would be fetched over the network on Windows. */
export function localPath(url: string): string | undefined {
  try {
    const { host, pathname } = new URL(url);
    return host === '' && !pathname.startsWith('//') ? fileURLToPath(url) : undefined;
  } catch {
    return undefined;
  }
}
