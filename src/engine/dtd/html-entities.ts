import { decodeHTMLStrict } from 'entities';

/**
 * The text of each of HTML's named entities, such as `nbsp` and `eacute`. It is a value for the option `entities`.
 *
 * ```ts
 * unmarshal(Page, xml, { entities: htmlEntities });
 * ```
 */
export function htmlEntities(name: string): string | undefined {
  const reference = `&${name};`;
  const text = decodeHTMLStrict(reference);
  return text === reference ? undefined : text;
}
