import { collapseSpaces } from '../dtd/attribute-table.js';
import type { Entities } from '../dtd/entities.js';
import { COST_OF_NODE } from '../dtd/entity.js';
import type { Dtd } from '../dtd/read-doctype.js';
import type { Fault } from '../errors/fault.js';
import { quote } from '../errors/xml-error.js';
import { type Limits, limitFault } from '../limits.js';
import type { XmlReadOptions } from '../options.js';
import type { XmlVersion } from '../syntax/characters.js';
import { XSI_NAMESPACE } from '../syntax/namespaces.js';
import type { Attribute, Attributes } from './attributes.js';
import type { Element } from './element.js';
import type { Name } from './name.js';
import type { NameTable } from './name-table.js';
import { declarationFault, type NamespaceScope } from './namespace-scope.js';
import type { Reporter } from './reporter.js';
import type { EventSink } from './sink.js';

/** What the checks of a start tag need of its document. `Document` is the implementation. */
interface TagHost {
  readonly limits: Limits;
  readonly namespaces: boolean;
  readonly aliases: XmlReadOptions['aliases'];
  readonly version: XmlVersion;
  readonly names: NameTable;
  readonly scope: NamespaceScope;
  readonly entities: Entities;
  readonly guesses: Map<string, string> | undefined;
  readonly reporter: Reporter;
  readonly sink: Pick<EventSink, 'guessNamespace'>;
  readonly current: Element;
  readonly attributes: Attributes;
  readonly tokenStart: number;
  lastNil: number;
  valueOf(attribute: Attribute): string;
  fail(fault: Fault): never;
}

/** Refuses a name that is too long, or that is no QName where namespaces count (Namespaces §7). */
export function checkName({ limits, namespaces, reporter }: TagHost, name: Name, offset: number): void {
  if (name.characters > limits.nameLength) reporter.fail(limitFault(limits, 'nameLength'), offset);
  if (name.qualified || !namespaces) return;
  const reason = `The name ${quote(name.text)} has a colon that does not part a prefix from a local name.`;
  const advice = 'To read names as they are written, set namespaces: false.';
  const repair = 'It is read as a name with no prefix.';
  reporter.report({ code: 'invalid-name', reason, advice, repair }, offset);
}

/** Normalises the attributes that the DTD gives a type, and adds its defaults (XML §3.3.2 and §3.3.3). */
export function applyDeclarations(document: TagHost, dtd: Dtd): void {
  const declarations = dtd.attributes.size === 0 ? undefined : dtd.attributes.get(document.current.name.text);
  if (declarations === undefined) return;
  const { attributes, names } = document;
  const written = new Set<string>();
  for (const attribute of attributes.items.slice(0, attributes.count)) {
    written.add(attribute.name.text);
    if (declarations.get(attribute.name.text)?.tokenized && typeof attribute.value !== 'object') {
      attribute.value = collapseSpaces(document.valueOf(attribute));
    }
  }
  const defaulted: string[] = [];
  attributes.defaulted = defaulted;
  for (const { name, value } of declarations.values()) {
    // Each declaration is charged, so that many of them on many elements cannot take quadratic time.
    document.entities.charge(value === undefined ? 1 : name.length + (typeof value === 'string' ? value.length : 0));
    if (value === undefined || written.has(name)) continue;
    document.entities.charge(COST_OF_NODE);
    attributes.add(names.get(name), document.tokenStart).value = value;
    defaulted.push(name);
  }
}

/** Takes in the tag's namespace declarations, gives the other attributes their namespaces, and refuses repeats. */
export function resolveAttributes(document: TagHost): void {
  const { attributes, limits, namespaces } = document;
  const { items, count } = attributes;
  const { serial } = document.current;
  if (count > limits.attributes) document.fail(limitFault(limits, 'attributes'));
  let kept = 0;
  let prefixed = 0;
  for (let index = 0; index < count; index++) {
    const attribute = items[index];
    const { name } = attribute;
    if (name.qualified === false || name.characters > limits.nameLength) checkName(document, name, attribute.offset);
    if (name.seenIn === serial) {
      document.reporter.report(repeated(name.text), attribute.offset);
    } else if (name.declares === true && namespaces) {
      declare(document, attribute);
    } else {
      attribute.namespace = name.prefix;
      if (name.prefix !== '') prefixed++;
      if (!namespaces && name.text === 'xsi:nil') noteNil(document, attribute);
      attributes.move(index, kept++);
    }
    name.seenIn = serial;
  }
  attributes.count = kept;
  if (prefixed > 0 && namespaces) resolvePrefixed(document, prefixed);
}

/** The namespace of an element whose name does not have it at hand. */
export function resolveElement(document: TagHost, name: Name): string {
  return document.namespaces ? resolve(document, name, document.tokenStart) : name.prefix;
}

function declare(document: TagHost, attribute: Attribute): void {
  const { aliases } = document;
  const prefix = attribute.name.prefix === '' ? '' : attribute.name.localName;
  const uri = document.valueOf(attribute);
  const fault = declarationFault(prefix, uri, document.version);
  const meant = aliases && Object.hasOwn(aliases, uri) && (uri !== '' || prefix === '') ? aliases[uri] : uri;
  if (fault !== undefined) document.reporter.report(fault, attribute.offset);
  else document.scope.declare(prefix, document.names.uri(meant), uri === '');
}

function resolvePrefixed(document: TagHost, prefixed: number): void {
  const { attributes, names } = document;
  const { items, count } = attributes;
  const seen = prefixed > 8 ? new Set<string>() : undefined;
  let kept = 0;
  for (let index = 0; index < count; index++) {
    const attribute = items[index];
    const { name } = attribute;
    if (name.prefix !== '') {
      attribute.namespace = name.epoch === names.epoch ? name.namespace : resolve(document, name, attribute.offset);
      if (prefixed > 1 && isRepeated(attribute, items, kept, seen)) {
        document.reporter.report(repeated(`[${attribute.namespace}]${name.localName}`), attribute.offset);
        continue;
      }
      if (name.localName === 'nil' && attribute.namespace === XSI_NAMESPACE) noteNil(document, attribute);
    }
    attributes.move(index, kept++);
  }
  attributes.count = kept;
}

function noteNil(document: TagHost, attribute: Attribute): void {
  if (/^\s*(?:true|1)\s*$/.test(document.valueOf(attribute))) document.lastNil = document.current.serial;
}

/** Two prefixes may stand for one URI (Namespaces §6.3). */
function isRepeated({ name, namespace }: Attribute, earlier: Attribute[], count: number, seen?: Set<string>): boolean {
  if (seen !== undefined) return seen.size === seen.add(`${name.localName} ${namespace}`).size;
  for (let index = 0; index < count; index++) {
    if (earlier[index].name.localName === name.localName && earlier[index].namespace === namespace) return true;
  }
  return false;
}

function resolve(document: TagHost, name: Name, offset: number): string {
  const { prefix } = name;
  const uri = document.scope.resolve(name);
  if (uri !== undefined) return uri;
  const guess = document.sink.guessNamespace(prefix) ?? `urn:undeclared:${prefix}`;
  document.guesses?.set(prefix, guess);
  const reason = `The prefix of ${quote(name.text)} is not declared. The document needs xmlns:${prefix}="…".`;
  const advice = 'To read names as they are written, set namespaces: false.';
  document.reporter.report({ code: 'undeclared-prefix', reason, advice, repair: `It is read as ${guess}.` }, offset);
  return guess;
}

function repeated(name: string): Fault {
  const reason = `The attribute ${quote(name, 200)} stands twice in one tag.`;
  return { code: 'duplicate-attribute', reason, repair: 'The first value is kept.' };
}
