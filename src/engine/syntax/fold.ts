/** The same text as the one string that the runtime keeps for it, so that comparing two of them compares pointers. */
export function intern(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}

/** The hash by which a step of a path finds a name. It ignores letter case, so near misses meet too. */
export function foldedHash(localName: string): number {
  const folded = localName.toLowerCase();
  let hash = 0;
  for (let at = 0; at < folded.length; at++) hash = (hash * 31 + folded.charCodeAt(at)) & 0xffffff;
  return hash;
}

/** One of 32 bits for a hash. The bits of several names tell quickly that another is not among them. */
export function bitOf(hash: number): number {
  return 1 << (Math.imul(hash, 0x9e3779b1) >>> 27);
}

/** Documents repeat their namespaces. */
const foldedNamespaces = /* @__PURE__ */ new Map<string, string>();

/** A namespace URI without the differences that loose matching ignores. */
export function foldNamespace(uri: string): string {
  let folded = foldedNamespaces.get(uri);
  if (folded === undefined) {
    folded = uri
      .trim()
      .toLowerCase()
      .replace(/^https:/, 'http:')
      .replace(/[/#]$/, '');
    if (foldedNamespaces.size === 256) foldedNamespaces.clear();
    if (uri.length < 256) foldedNamespaces.set(uri, folded);
  }
  return folded;
}
