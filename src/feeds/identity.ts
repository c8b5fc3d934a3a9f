import type { AnyFeedItem } from './feed.js';

/** What `identityOf` looks at. */
type Identifiable = Partial<
  Pick<AnyFeedItem, 'id' | 'link' | 'title' | 'published' | 'summary' | 'content' | 'enclosures'>
>;

/**
 * What tells an item from the others of its feed, from one fetch to the next: its `id`, or else a `urn:uuid:` made
 * from the fields that are least often edited. Later releases give the same value for the same fields.
 *
 * ```ts
 * const fresh = feed.items.filter((item) => !seen.has(identityOf(item)));
 * ```
 */
export function identityOf(item: Identifiable): string {
  if (item.id) return item.id;
  const { link, title, published, summary, content, enclosures } = item;
  // From JSON, the date may be a string.
  const time = published === undefined ? undefined : new Date(published).getTime();
  const episode = enclosures?.find(({ type }) => /^(?:audio|video)\//i.test(type ?? ''));
  // Hosts put changing tokens into the query, so it counts only where there is no date.
  const file = time === undefined ? episode?.url : episode?.url.split('?', 1)[0];
  // Many feeds give every item one link, so a link alone would hide new items.
  if (file !== undefined) return uuidOf([file, time]);
  if (link !== undefined) return uuidOf([link, time ?? title ?? summary ?? content]);
  return uuidOf([time, title, time && title ? undefined : (summary ?? content ?? enclosures?.[0]?.url)]);
}

/** A UUID of version 8 (RFC 9562 §5.8) from a hash of some values. It is no defence against deliberate collisions. */
export function uuidOf(values: readonly unknown[]): string {
  const text = JSON.stringify(values);
  const words = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f].map((factor) => {
    let hash = factor;
    for (let at = 0; at < text.length; at++) {
      hash = Math.imul(hash ^ text.charCodeAt(at), factor);
      hash ^= hash >>> 15;
    }
    return (hash >>> 0).toString(16).padStart(8, '0');
  });
  return words.join('').replace(/^(.{8})(.{4}).(.{3}).(.{3})/, 'urn:uuid:$1-$2-8$3-8$4-');
}
