import { attributeRule, type Rule, tagRule, textRule, type XmlContext, type XmlMatchOptions } from '../engine/index.js';
import { type Path, type PathName, parsePath, pathError, resolveName } from '../engine/internal.js';

/** Is given a run of text or an attribute's value. */
export type MatchHandler = (value: string, context: XmlContext) => void;

/** The rules that find what an absolute path matches. Unlike a rule's own path, it may end at an attribute. */
export function matchRules(text: string, options: XmlMatchOptions, onMatch: MatchHandler): Rule[] {
  const path = parsePath(text);
  checkPath(path, options);
  // Alternatives with the same ending share a rule, so that what several of them match is found once.
  const endings = new Map<string, { attribute: PathName | undefined; elements: string[] }>();
  for (const { attribute, elementPath } of path.branches) {
    const key = attribute ? spell(attribute) : '';
    endings.set(key, { attribute, elements: [...(endings.get(key)?.elements ?? []), elementPath] });
  }
  return [...endings].map(([name, { attribute, elements }]) => {
    const elementPath = elements.join('|');
    if (attribute === undefined) return textRule(elementPath, onMatch);
    const { localName, namespace } = resolveName(attribute, 'attribute', text, options);
    if (localName !== undefined && namespace !== undefined) {
      return attributeRule(elementPath, [name], (_, value, context) => value !== undefined && onMatch(value, context));
    }
    // An attribute rule gives one value for a name, and a wildcard may match several.
    return tagRule(elementPath, (_, context) => {
      for (const found of context.attributes) {
        const uri = options.namespaces === false ? (/^([^:]*):/.exec(found.name)?.[1] ?? '') : found.namespace;
        const local = found.name.slice(found.name.indexOf(':') + 1);
        if ((localName ?? local) === local && (namespace ?? uri) === uri) onMatch(found.value, context);
      }
    });
  });
}

/** Finds mistakes while they can still be shown in the path as it was written. */
function checkPath({ text, branches }: Path, options: XmlMatchOptions): void {
  for (const { absolute, steps, attribute, elementPath } of branches) {
    if (!absolute) {
      const rest = [steps.length > 0 ? elementPath.replace(/^\.\/+/, '') : '*', attribute && `@${spell(attribute)}`];
      const whole = rest.filter(Boolean).join('/');
      const problem = `it must start at the document. Write '/${whole}', or '//${whole}' for any depth.`;
      throw pathError(text, (steps[0]?.name ?? attribute)?.offset ?? 0, problem);
    }
    for (const { name, tests } of steps) {
      resolveName(name, 'element', text, options);
      for (const test of tests) if (test.kind !== 'position') resolveName(test.attribute, 'attribute', text, options);
    }
  }
}

function spell({ namespace, prefix, localName }: PathName): string {
  if (namespace !== undefined) return `[${namespace}]${localName}`;
  return prefix === undefined ? localName : `${prefix}:${localName}`;
}
