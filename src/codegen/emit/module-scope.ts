import type { Declaration, ImportedConverter, Wildcard, XmlName } from '../model.js';
import type { Module, Modules } from '../passes/assign-modules.js';
import type { Namespaces } from '../passes/name-namespaces.js';
import type { Dialect } from './dialect.js';
import { Imports } from './imports.js';

/** How the code of one module names things. Naming something imports it. */
export class ModuleScope {
  readonly imports: Imports;

  constructor(
    private readonly module: Module | undefined,
    readonly modules: Modules,
    private readonly namespaces: Namespaces,
    readonly dialect: Dialect,
  ) {
    this.imports = new Imports(dialect);
  }

  /** The same scope for code that is only looked at, whose names are not imported. */
  aside(): ModuleScope {
    return new ModuleScope(this.module, this.modules, this.namespaces, this.dialect);
  }

  /** A converter of the user's own. */
  imported({ source, name, identifier }: ImportedConverter, use: 'value' | 'type'): string {
    this.imports.add(source, name === identifier ? name : `${name} as ${identifier}`, use);
    return identifier;
  }

  /** An export of xmlbind. */
  library(name: string, use: 'value' | 'type' = 'value'): string {
    return this.imports.add('xmlbind', name, use);
  }

  declared(declaration: Declaration, use: 'value' | 'type', name = declaration.identifier as string): string {
    const home = this.modules.moduleOf(declaration);
    // JSDoc takes these three names for the primitive types.
    const isMisread = use === 'type' && !this.dialect.hasTypes && /^(Undefined|Null|Void)$/.test(name);
    if (home !== this.module) this.imports.add(this.dialect.specifier(home.name), name, use);
    return isMisread ? `import('${this.dialect.specifier(home.name)}').${name}` : name;
  }

  /** The constant with the options that a declaration shares with the others of its namespace. */
  sharedOptions({ namespace }: Declaration): string {
    return this.imports.add(
      this.dialect.specifier('namespaces'),
      this.namespaces.options.get(namespace)?.identifier as string,
      'value',
    );
  }

  /** The path of an element, or the name of a type, in the options of `user`. */
  elementStep(name: XmlName | Wildcard, user: Declaration): string {
    return this.step(name, this.namespaces.options.get(user.namespace)?.xmlns);
  }

  attributeStep(name: XmlName | Wildcard): string {
    return this.step(name, '');
  }

  private step(name: XmlName | Wildcard, unprefixed: string | undefined): string {
    if ('except' in name) return '*';
    if ('only' in name) return name.only.map((namespace) => this.qualified(namespace, '*')).join('|');
    return name.namespace === unprefixed ? name.localName : this.qualified(name.namespace, name.localName);
  }

  private qualified(namespace: string, localName: string): string {
    const prefix = this.namespaces.prefixes.get(namespace);
    return prefix ? `${prefix}:${localName}` : `[${namespace}]${localName}`;
  }
}
