import { XmlError, type XmlNamespaces } from '../../engine/index.js';
import { quote, XML_NAMESPACE, XSI_NAMESPACE } from '../../engine/internal.js';
import type { Binding } from '../model/binding.js';
import type { WrittenName } from './steps.js';

/** The option `attributes`: what an element is given although no field holds it. */
export interface FixedAttributes {
  /** Namespaces by prefix. The default namespace is under `''`. */
  readonly declarations: ReadonlyMap<string, string>;
  readonly attributes: readonly { readonly name: WrittenName; readonly value: string }[];
}

type Given = Readonly<Record<string, string>>;

const DECLARATION = /^xmlns(?::(.+))?$/;

/** The option of a class, added to those of its base classes. */
export function attributesOption({ lineage }: Binding): Given | undefined {
  const given = lineage.flatMap<Given>(({ declared }) => declared.options.attributes ?? []);
  return given.length > 1 ? Object.assign({}, ...given) : given[0];
}

/** The namespace declarations among the attributes. */
export function declarationsAmong(given: Given): Map<string, string> {
  const declarations = new Map<string, string>();
  for (const [name, value] of Object.entries(given)) {
    const match = DECLARATION.exec(name);
    if (match) declarations.set(match[1] ?? '', value);
  }
  return declarations;
}

/** Checks the option, and resolves its prefixes: by its own declarations, and else as the class's paths do. */
export function fixedAttributes(
  given: Given,
  { xmlns = '', prefixes }: XmlNamespaces,
  code: 'invalid-model' | 'invalid-argument',
): FixedAttributes {
  const refuse = (reason: string): never => {
    throw new XmlError(code, reason);
  };
  if (typeof given !== 'object' || given === null || Object.values(given).some((value) => typeof value !== 'string')) {
    refuse("The option attributes is an object of strings, such as { 'xsi:schemaLocation': 'urn:shop shop.xsd' }.");
  }
  const declarations = declarationsAmong(given);
  const defaultNamespace = declarations.get('') ?? xmlns;
  if (defaultNamespace !== xmlns) {
    const reason = `The attribute xmlns declares ${quote(defaultNamespace, 200)}, but the class's elements are not in it.`;
    refuse(`${reason} Give the option xmlns the same value.`);
  }
  const known = new Map([
    ['xml', XML_NAMESPACE],
    ['xsi', XSI_NAMESPACE],
    ...Object.entries(prefixes ?? {}),
    ...declarations,
  ]);
  const attributes = Object.entries(given).flatMap(([name, value]) => {
    if (DECLARATION.test(name)) return [];
    const colon = name.indexOf(':');
    const prefix = name.slice(0, Math.max(colon, 0));
    const namespace =
      (colon < 0 ? '' : known.get(prefix)) ??
      refuse(`The prefix of the attribute ${quote(name)} is not declared. Add 'xmlns:${prefix}' to attributes.`);
    return { name: { name, localName: name.slice(colon + 1), namespace }, value };
  });
  return { declarations, attributes };
}
