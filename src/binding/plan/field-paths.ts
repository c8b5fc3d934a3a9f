import type { RuleOptions } from '../../engine/index.js';
import {
  type Path,
  type PathBranch,
  type PathName,
  type PathStep,
  parseAttributeName,
  parsePath,
  resolveName,
} from '../../engine/internal.js';
import type { FieldDeclaration } from '../model/binding.js';
import type { Case, Field } from './field.js';
import { refuse } from './model-error.js';
import type { Scope } from './scope.js';

/** Parses a relative path, and checks that its prefixes are declared. */
export function checkedPath(text: string, scope: Scope): Path {
  const path = parsePath(text);
  for (const { absolute, steps, attribute, elementPath } of path.branches) {
    if (absolute) {
      const relative = elementPath.startsWith('//') ? `'.${elementPath}'` : 'it without the leading steps and slash';
      refuse(`The path '${text}' is absolute, but a class's paths start at its own element. Write ${relative}.`);
    }
    if (attribute) resolveName(attribute, 'attribute', text, scope);
    for (const step of steps) checkPrefixes(step, text, scope);
  }
  return path;
}

function checkPrefixes({ name, allTests }: PathStep, text: string, scope: Scope): void {
  resolveName(name, 'element', text, scope);
  for (const test of allTests) {
    if ('attribute' in test) resolveName(test.attribute, 'attribute', text, scope);
    else if ('step' in test) checkPrefixes(test.step, text, scope);
  }
}

/** A field's path. In `@XmlAttr`, a lone name is an attribute's. */
export function fieldPath({ decorator, path: text }: FieldDeclaration, scope: Scope): Path {
  const path = checkedPath(text, scope);
  if (decorator === 'XmlTag' && path.branches.some((branch) => branch.attribute)) {
    refuse(`@XmlTag binds an element, and '${text}' ends at an attribute. Use @XmlAttr.`);
  }
  return decorator === 'XmlAttr' ? { text, branches: path.branches.map(asAttribute) } : path;
}

function asAttribute(branch: PathBranch): PathBranch {
  if (branch.attribute) return branch;
  const [step, ...more] = branch.steps;
  if (step === undefined || more.length > 0 || step.anyDepth || step.allTests.length > 0) {
    refuse(`'${branch.elementPath}' ends at an element. End it with /@name, or use @XmlPath for the element's text.`);
  }
  return { absolute: false, steps: [], attribute: step.name, elementPath: '.' };
}

/** The path of the element that holds a branch's last step. */
export function parentPath({ steps }: PathBranch, { text }: Path): string {
  if (steps.length <= 1) return '.';
  const start = steps[0].anyDepth ? './/' : '';
  return start + text.slice(steps[0].name.offset, steps[steps.length - 1].name.offset).replace(/\/+$/, '');
}

/** The path of one case of a choice by name: its key takes the place of the final `*`. */
export function casePath(path: Path, name: string, scope: Scope): Path {
  const [{ elementPath }, ...others] = path.branches;
  if (others.length > 0 || !/(^|\/)\*$/.test(elementPath)) {
    refuse(`The path of a choice ends with *, as in '*' or 'list/*'. To choose by an attribute, add { by: '@name' }.`);
  }
  const { branches } = checkedPath(name, scope);
  if (branches.some(({ steps, attribute }) => steps.length !== 1 || attribute)) {
    refuse(`The key of a case is one step, such as 'circle' or 'p:circle', and '${name}' is not.`);
  }
  return parsePath(branches.map((branch) => elementPath.slice(0, -1) + branch.elementPath).join('|'));
}

/** The attribute that the option `by` names. */
export function discriminatorOf(by: string): PathName {
  return parseAttributeName(by).branches[0].attribute as PathName;
}

/** Whether a branch ends with `*`, `p:*` or `[uri]*`, and no test. */
export function isWildcard({ steps }: PathBranch): boolean {
  const last = steps.at(-1);
  return last?.name.localName === '*' && !last.anyDepth && last.allTests.length === 0;
}

/** A name as a path spells it. */
export function nameText({ localName, prefix, namespace }: PathName): string {
  return namespace !== undefined ? `[${namespace}]${localName}` : prefix ? `${prefix}:${localName}` : localName;
}

/** The options of a field's rules: its namespaces, and a label that says what it holds. */
export function ruleOptions({ label, scope, shape }: Field, choice?: Case): RuleOptions {
  const type = choice && typeText(choice);
  const holds = type === undefined ? '' : `: ${shape === 'list' ? `[${type}]` : type}`;
  return { xmlns: scope.xmlns ?? '', prefixes: scope.prefixes, label: shape === 'map' ? label : label + holds };
}

function typeText(choice: Case): string {
  if (choice.kind === 'value') return choice.converter.name ?? 'converter';
  return choice.kind === 'object' ? choice.binding.name : choice.kind === 'any-element' ? 'AnyElement' : 'AnyAttribute';
}
