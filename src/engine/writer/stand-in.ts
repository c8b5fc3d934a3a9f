import { escapeAttribute } from '../syntax/escape.js';

/** The tags of an element that stands in for the writer's place while some content is parsed, with its namespaces. */
export function standInTags(namespaces: Iterable<readonly [string, string]>): [start: string, end: string] {
  let start = '<xmlbind-content';
  for (const [prefix, namespace] of namespaces)
    start += ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(namespace)}"`;
  return [`${start}>`, '</xmlbind-content>'];
}
