import { checkChoice, resolveName } from '../../engine/internal.js';
import type { AllFieldOptions, FieldDeclaration } from '../model/binding.js';
import type { Field } from './field.js';
import { discriminatorOf, isWildcard } from './field-paths.js';
import { checkOptionNames, refuse } from './model-error.js';

const OPTIONS = {
  XmlAttr: 'optional required min max readOnly trim default id emptyWrapper except',
  XmlPath:
    'optional required min max readOnly trim default id nillable key value repeatedKey emptyWrapper content defaultNamespace cdata',
  XmlTag:
    'optional required min max readOnly nillable key value repeatedKey emptyWrapper by named mixed except positional',
};

const NO_OPTIONS = Object.fromEntries(
  Object.values(OPTIONS).flatMap((names) => names.split(' ').map((name) => [name, undefined])),
);

/** The options with every key, in one order, so that code which serves all fields sees one shape of object. */
export function uniformOptions(options: AllFieldOptions): AllFieldOptions {
  return { ...NO_OPTIONS, ...options };
}

/** Refuses what is wrong with a declaration whatever its type. */
export function checkDeclaration(declaration: FieldDeclaration): void {
  const { decorator, options, mistake } = declaration;
  if (mistake) refuse(mistake);
  checkArgumentOrder(declaration);
  checkOptionNames(options, OPTIONS[decorator].split(' '), `@${decorator}`);
  checkChoice('content', options.content, ['own', 'all', 'inner', 'outer', 'html']);
  const { min = 0, max = Number.POSITIVE_INFINITY } = options;
  if (!(min >= 0 && max >= min)) refuse(`min and max must be numbers with 0 <= min <= max, not ${min} and ${max}.`);
  if (options.default !== undefined && typeof options.default !== 'string') {
    refuse(`The option default is text, as a document would have it: { default: '${options.default}' }.`);
  }
  checkChoice('repeatedKey', options.repeatedKey, ['first', 'last', 'all']);
  const ofMap = options.value !== undefined ? 'value' : options.repeatedKey && 'repeatedKey';
  if (ofMap && options.key === undefined) refuse(`The option ${ofMap} is for a map. Add key.`);
}

/** Options in the place of the type can look like an enum, as `{ default: 'x' }` does. */
function checkArgumentOrder({ decorator, path, type, options }: FieldDeclaration): void {
  const known = OPTIONS[decorator].split(' ');
  const keys = typeof type === 'object' && type !== null ? Object.keys(type) : [];
  const hasOptionsAsType = keys.length > 0 && keys.every((key) => known.includes(key));
  if (typeof path === 'string' && !hasOptionsAsType) return;
  const text = [path, type, options].find((each) => typeof each === 'string') ?? 'path';
  const given = [path, options as unknown].find((each) => typeof each === 'function');
  const typeText = decorator === 'XmlTag' ? '() => Class' : typeof given === 'function' ? given.name : 'type';
  const example = `@${decorator}('${text}', ${typeText}${hasOptionsAsType ? `, { ${keys[0]}: ... }` : ''})`;
  const rule = hasOptionsAsType ? 'Options come third, after the type' : 'The path comes first, and then the type';
  refuse(`${rule}: ${example}.`);
}

/** Refuses options that do not suit the field's type or path. */
export function checkField({ key, options, shape, cases, path, scope }: Field): void {
  const isChoice = cases[0].name !== undefined;
  if (key === '__proto__') refuse('A field cannot have this name.');
  if (shape === 'single' && (options.mixed || (options.max ?? 1) > 1)) {
    refuse(`The option ${options.mixed ? 'mixed' : 'max'} is for a list. Put the type in brackets.`);
  }
  if (options.required && (options.optional || shape !== 'single')) {
    refuse('The option required is for a single field that is not optional. For a list, use { min: 1 }.');
  }
  if (options.id && shape !== 'single') refuse('An ID is a single value, not a list.');
  if (options.emptyWrapper && (shape === 'single' || path.branches.every(({ steps }) => steps.length < 2))) {
    refuse("The option emptyWrapper is for a list whose path has a wrapper, as 'items/item' does.");
  }
  if (shape === 'map') return;
  if (!isChoice && (options.by !== undefined || options.named)) {
    refuse(`The option ${options.named ? 'named' : 'by'} is for a choice, such as () => [{ a: A, b: B }].`);
  }
  if (options.by !== undefined) resolveName(discriminatorOf(options.by), 'attribute', options.by, scope);
  if (options.mixed && !options.named && cases.some(({ kind }) => kind === 'value')) {
    refuse('In mixed content, a case of a simple type could not be told from the text. Add { named: true }.');
  }
  if (options.mixed && path.branches.some(({ steps }) => steps.length === 0)) {
    refuse("The path of mixed content names the elements among the text, as '*' does.");
  }
  if (cases[0].kind === 'any-attribute' && path.branches.some(({ attribute }) => attribute?.localName !== '*')) {
    refuse("AnyAttribute is for a wildcard: '*', 'p:*' or '[uri]*'.");
  }
  if (cases[0].kind === 'any-attribute' && shape !== 'list') refuse('AnyAttribute is for a list: [AnyAttribute].');
  if (cases[0].kind === 'value' && path.branches.some(({ attribute }) => attribute?.localName === '*')) {
    refuse('A wildcard for attributes has the type [AnyAttribute].');
  }
  const hasWildcard = cases.some(
    (each) => each.kind === 'any-attribute' || (each.kind === 'any-element' && each.path.branches.some(isWildcard)),
  );
  const takesChildren = hasWildcard && path.branches.every(({ steps }) => steps.length === 1);
  if (options.positional && !takesChildren)
    refuse('The option positional is for a * that takes children as AnyElement.');
  if (options.except !== undefined && !(hasWildcard && Array.isArray(options.except))) {
    refuse('The option except is an array of namespace URIs, for a * that takes AnyElement or AnyAttribute.');
  }
}
