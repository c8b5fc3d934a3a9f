import { isNcName } from '../../engine/internal.js';
import type { Key, PathDefinition } from '../definition.js';
import { refuse } from '../read/schema-error.js';
import type { PathNode } from '../read/syntax.js';
import type { Keys } from './keys.js';

/** Parses the XPath of a selector or a field (Structures §3.11.6). */
export function identityPaths(node: PathNode, keys: Keys, isField: boolean): PathDefinition[] {
  const { text, namespaces } = node.xpath;
  function fail(problem: string): never {
    return refuse(node, `The xpath "${text}" is not one that XML Schema allows: ${problem}.`);
  }
  function nameTest(test: string): Key {
    if (test === '*') return test;
    const [localName, prefix, ...more] = test.split(':').reverse();
    if (more.length > 0 || !(isNcName(localName) || localName === '*')) fail(`expected a name, but found "${test}"`);
    // A name with no prefix is in no namespace, whatever the default namespace is.
    if (prefix === undefined) return keys.of({ namespace: '', localName });
    if (!Object.hasOwn(namespaces, prefix)) fail(`the prefix "${prefix}" is not declared`);
    return keys.of({ namespace: namespaces[prefix] as string, localName });
  }
  return text.split('|').map((branch) => {
    const packed = branch.trim().replace(/\s*(\/|@|::)\s*/g, '$1');
    const anyDepth = packed.startsWith('.//') || undefined;
    const steps = packed.slice(anyDepth ? 3 : 0).split('/');
    const attribute = isField ? /^(?:@|attribute::)(.*)/.exec(steps.at(-1) as string)?.[1] : undefined;
    const elements = (attribute === undefined ? steps : steps.slice(0, -1)).filter((step) => step !== '.');
    return {
      anyDepth,
      elements: elements.map((step) => nameTest(step.replace(/^child::/, ''))),
      attribute: attribute === undefined ? undefined : nameTest(attribute),
    };
  });
}
