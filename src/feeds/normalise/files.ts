import type { FeedEnclosure } from '../feed.js';
import { resolve, unescapedUrl } from './links.js';

/** What one element says of a file. */
export type File = Omit<Partial<FeedEnclosure>, 'alternatives'>;

const DETAILS = ['type', 'length', 'duration', 'title', 'width', 'height', 'bitrate'] as const;

/** Gathers an item's files, each URL once, with all that the item says of it. */
export class Files {
  readonly enclosures: FeedEnclosure[] = [];
  /** With the enclosure that the file is, or is an alternative to. */
  private readonly byUrl = new Map<string, { readonly file: FeedEnclosure; readonly main: FeedEnclosure }>();

  /** Adds the forms of one thing. The main one is an enclosure that is known already, or else the first. */
  add(forms: readonly File[], base: string | undefined): void {
    const urls = forms.map(({ url }) => resolve(url && unescapedUrl(url), base));
    let main = this.byUrl.get(urls.find((url) => this.byUrl.has(url ?? '')) ?? '')?.main;
    forms.forEach((form, index) => {
      const url = urls[index];
      if (url === undefined) return;
      const file = this.byUrl.get(url)?.file ?? { url };
      for (const key of DETAILS) if (form[key] && file[key] === undefined) Object.assign(file, { [key]: form[key] });
      if (this.byUrl.has(url)) return;
      if (main === undefined) this.enclosures.push(file);
      else if (main.alternatives) main.alternatives.push(file);
      else main.alternatives = [file];
      main ??= file;
      this.byUrl.set(url, { file, main });
    });
  }
}
