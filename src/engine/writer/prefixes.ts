import { quote } from '../errors/xml-error.js';
import { XML_NAMESPACE, XSI_NAMESPACE } from '../syntax/namespaces.js';
import type { Escaper } from './escaper.js';
import type { Name } from './names.js';
import { checkDeclaration, Scope } from './scope.js';

/**
 * Chooses and declares the prefixes of the open start tag. The element's own is chosen last, so that declarations
 * made after `start` count for it. A method that throws has changed nothing.
 */
export class Prefixes {
  readonly scope = new Scope();
  /** The tag's `xmlns` attributes, as markup. */
  declarations = '';
  private element!: Name;
  /** `undefined` while the element takes whichever namespace its prefix has. */
  private elementNamespace: string | undefined;
  /** The prefixes that the tag has declared or used, and whose meaning can no longer change on it. */
  private fixed: Set<string> | undefined = undefined;
  private readonly preferred = new Map<string, string>();

  constructor(
    preferred: Readonly<Record<string, string>>,
    private readonly escaper: Escaper,
  ) {
    for (const [prefix, namespace] of Object.entries(preferred)) {
      checkDeclaration(prefix, namespace, escaper);
      this.preferred.set(prefix, namespace);
    }
    if (!this.preferred.has('xsi')) this.preferred.set('xsi', XSI_NAMESPACE);
  }

  /** Refuses a name that no declaration could put into this namespace. */
  check(name: Name, namespace: string | undefined): void {
    if (name.resolvedIn === this.scope.id && name.resolvedNamespace === namespace) return;
    const { prefix } = name;
    if (namespace === undefined) {
      if (prefix === 'xmlns') checkDeclaration(prefix, '', this.escaper);
    } else if (namespace !== (prefix === '' ? this.scope.defaultNamespace : this.scope.namespaces.get(prefix))) {
      if (prefix === '' && this.scope.prefixOf(namespace) !== undefined) return;
      checkDeclaration(prefix, namespace, this.escaper);
    }
  }

  begin(element: Name, namespace: string | undefined): void {
    this.element = element;
    this.elementNamespace = namespace;
    this.declarations = '';
    this.fixed = undefined;
  }

  /** A declaration that the caller asks for. */
  declare(prefix: string, namespace: string): void {
    // What is in scope has been checked.
    if (typeof namespace !== 'string' || this.scope.namespaces.get(prefix) !== namespace)
      checkDeclaration(prefix, namespace, this.escaper);
    if (this.claim(prefix, namespace)) return;
    const what = prefix === '' ? 'The default namespace' : `The prefix ${quote(prefix)}`;
    const held = this.fixed?.has(prefix) ? this.scope.namespaces.get(prefix) : '';
    const reason = `${what} cannot be ${quote(namespace)} here: this start tag already needs it to be ${quote(held ?? '')}.`;
    this.escaper.refuse('invalid-namespace', reason);
  }

  /** What a prefix stands for here, or would once the option `prefixes` had supplied it. */
  namespaceOf(prefix: string): string | undefined {
    return prefix === ''
      ? this.scope.defaultNamespace
      : (this.scope.namespaces.get(prefix) ?? this.preferred.get(prefix));
  }

  /** The namespace of a name that was given without one. */
  resolve({ prefix, text }: Name): string {
    const namespace = this.namespaceOf(prefix);
    if (namespace !== undefined) return namespace;
    const advice = `Pass the namespace with the name, or call declare('${prefix}', uri) first.`;
    return this.escaper.refuse('undeclared-prefix', `The prefix of ${quote(text)} is not declared. ${advice}`);
  }

  /** The element's name as it is written. Its declaration, if it needs one, comes first in the tag. */
  forElement(namespace: string): Name {
    const { element, scope } = this;
    if (element.resolvedIn === scope.id && element.resolvedNamespace === namespace) return element.resolved;
    const { prefix } = element;
    const isBound = namespace === (prefix === '' ? scope.defaultNamespace : scope.namespaces.get(prefix));
    const known = isBound ? prefix : prefix === '' ? scope.prefixOf(namespace) : undefined;
    if (known !== undefined) {
      element.resolvedIn = scope.id;
      element.resolvedNamespace = namespace;
      element.resolved = element.withPrefix(known);
      return element.resolved;
    }
    const others = this.declarations;
    this.declarations = '';
    const chosen = this.choose(prefix, namespace, true);
    this.declarations += others;
    return element.withPrefix(chosen);
  }

  /** An attribute with no prefix is in no namespace, whatever the default is (Namespaces §6.2). */
  forAttribute(wish: string, namespace: string): string {
    return this.choose(this.unlessTaken(wish, namespace), namespace, false);
  }

  /** A QName in a value takes the default namespace, as an element does. */
  forValue(wish: string, namespace: string): string {
    if (namespace === '') {
      // Undeclaring the default must not move an element that had inherited it.
      const inherited = this.elementNamespace ?? (this.element.prefix === '' ? this.scope.defaultNamespace : undefined);
      this.declare('', '');
      this.elementNamespace = inherited;
      return '';
    }
    if (wish !== '') return this.forAttribute(wish, namespace);
    if (namespace === this.elementNamespace) return this.choose(this.element.prefix, namespace, true);
    return this.inScope(namespace) ?? this.forAttribute('', namespace);
  }

  /** A prefix that the namespace already has, and that from now on keeps its meaning on this tag. */
  inScope(namespace: string): string | undefined {
    const prefix =
      namespace === this.scope.defaultNamespace && this.claim('', namespace) ? '' : this.scope.prefixOf(namespace);
    if (prefix) this.claim(prefix, namespace);
    return prefix;
  }

  /** The element's namespace as far as it is known. */
  get namespace(): string | undefined {
    return this.elementNamespace ?? this.namespaceOf(this.element.prefix);
  }

  /** The namespaces that the element's content will have in scope, its own prefix among them. */
  forContent(): ReadonlyMap<string, string> {
    const { prefix } = this.element;
    const { namespaces } = this.scope;
    return namespaces.has(prefix) || !this.namespace ? namespaces : new Map(namespaces).set(prefix, this.namespace);
  }

  /** No other name may take the element's prefix for another namespace. */
  private unlessTaken(wish: string, namespace: string): string {
    return wish === this.element.prefix && namespace !== this.namespace ? '' : wish;
  }

  private choose(wish: string, namespace: string, mayBeDefault: boolean): string {
    if (namespace === XML_NAMESPACE) return 'xml';
    if (wish !== '' && this.claim(wish, namespace)) return wish;
    const isDefault = mayBeDefault && (namespace === '' || namespace === this.scope.defaultNamespace);
    const known = this.unlessTaken(this.scope.prefixOf(namespace) ?? '', namespace);
    const prefix = isDefault ? '' : known || this.unused(namespace, mayBeDefault);
    this.claim(prefix, namespace);
    return prefix;
  }

  /** A prefix that shadows none, so that the caller's own keep their meaning further in. */
  private unused(namespace: string, mayBeDefault: boolean): string {
    const isFree = (prefix: string): boolean =>
      !this.scope.namespaces.has(prefix) && (prefix !== this.element.prefix || namespace === this.namespace);
    for (const [prefix, wanted] of this.preferred) if (wanted === namespace && isFree(prefix)) return prefix;
    if (mayBeDefault && !this.fixed?.has('')) return '';
    while (this.scope.namespaces.has(`ns${this.scope.numbered + 1}`)) this.scope.numbered++;
    for (let number = this.scope.numbered + 1; ; number++)
      if (isFree(`ns${number}`) && !this.preferred.has(`ns${number}`)) return `ns${number}`;
  }

  /** Makes the prefix stand for the namespace on this tag, unless the tag needs it for another. */
  private claim(prefix: string, namespace: string): boolean {
    if (prefix === '' && namespace !== '' && this.elementNamespace === '') return false;
    if (this.scope.namespaces.get(prefix) !== namespace) {
      if (this.fixed?.has(prefix)) return false;
      const { quote } = this.escaper;
      this.declarations += ` xmlns${prefix && `:${prefix}`}=${quote}${this.escaper.attribute(namespace)}${quote}`;
      this.scope.declare(prefix, namespace);
    }
    this.fixed = (this.fixed ?? new Set<string>()).add(prefix);
    return true;
  }
}
