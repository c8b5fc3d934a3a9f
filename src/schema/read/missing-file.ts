/**
 * The name under which a schema or a WSDL from the web is looked for. Services tell their files apart by the query
 * alone, so `Shop.svc?xsd=xsd0` is `Shop.svc.xsd0.xsd`, and `shop?wsdl=ShopPort.wsdl` is `shop.ShopPort.wsdl`.
 */
export function savedName(location: string): string {
  const [path, query] = location.replaceAll('\\', '/').replace(/#.*/s, '').split('?');
  const last = path.replace(/\/+$/, '').split('/').at(-1) as string;
  if (!query) return last;
  const values = query.split('&').map((pair) => pair.split('=').at(-1));
  const name = [last, ...values]
    .filter(Boolean)
    .join('.')
    .replace(/[^\w.-]+/g, '_');
  return /\.(xsd|wsdl)$/i.test(name) ? name : `${name}.${/^wsdl/i.test(query) ? 'wsdl' : 'xsd'}`;
}

/** Says which files to save and where, for locations in the document `from` that lead to no local file. */
export function missingFileReason(locations: readonly string[], from: string): string {
  const folder = from.replace(/[^/\\]*$/, '');
  const isRemote = (location: string): boolean => /^[a-z][a-z\d+.-]+:|^[/\\]|\?/i.test(location);
  const target = (location: string): string => folder + (isRemote(location) ? savedName(location) : location);
  const [first, ...others] = new Set(locations);
  const more = others.slice(0, 20).map((location) => `\n  Also save "${location}" as ${target(location)}`);
  const reason = `There is no local file for "${first}", and schemas are never downloaded.`;
  return `${reason} Save it as ${target(first)}, or map the location in an OASIS catalog (--catalog).${more.join('')}`;
}
