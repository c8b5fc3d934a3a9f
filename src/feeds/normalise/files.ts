import type { FeedEnclosure } from '../feed.js';
import { resolve, unescapedUrl } from './links.js';

/** What one element says of a file. */
export type File = Omit<Partial<FeedEnclosure>, 'alternatives'>;

/** Gathers an item's files, each URL once, with all that the item says of it. */
export class Files {
  readonly enclosures: FeedEnclosure[] = [];
  /** With the enclosure that the file is, or is an alternative to. */
  private readonly byUrl = new Map<string, { readonly file: FeedEnclosure; readonly main: FeedEnclosure }>();

  /** Adds the forms of one thing. The main one is an enclosure that is known already, or else the first. */
  add(forms: readonly File[], base: string | undefined): void {
    let main = forms.length > 1 ? this.knownMain(forms, base) : undefined;
    for (const form of forms) {
      const url = urlOfFile(form, base);
      if (url === undefined) continue;
      const known = this.byUrl.get(url);
      const file = known?.file ?? { url };
      fillIn(file, form);
      if (known) continue;
      if (main === undefined) this.enclosures.push(file);
      else if (main.alternatives) main.alternatives.push(file);
      else main.alternatives = [file];
      main ??= file;
      this.byUrl.set(url, { file, main });
    }
  }

  private knownMain(forms: readonly File[], base: string | undefined): FeedEnclosure | undefined {
    for (const form of forms) {
      const known = this.byUrl.get(urlOfFile(form, base) ?? '');
      if (known) return known.main;
    }
    return undefined;
  }
}

function urlOfFile({ url }: File, base: string | undefined): string | undefined {
  return resolve(url && unescapedUrl(url), base);
}

/** The first element that gives a detail wins. */
function fillIn(file: FeedEnclosure, { type, length, duration, title, width, height, bitrate }: File): void {
  if (type) file.type ??= type;
  if (length) file.length ??= length;
  if (duration) file.duration ??= duration;
  if (title) file.title ??= title;
  if (width) file.width ??= width;
  if (height) file.height ??= height;
  if (bitrate) file.bitrate ??= bitrate;
}
