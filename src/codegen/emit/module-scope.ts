import type { Declaration, Wildcard, XmlName } from '../model.js';
import type { Module, Modules } from '../passes/assign-modules.js';
import type { Namespaces } from '../passes/name-namespaces.js';
import { Imports } from './imports.js';

/** How the code of one module names things. Naming something imports it. */
export class ModuleScope {
  readonly imports = new Imports();

  constructor(
    private readonly module: Module | undefined,
    readonly modules: Modules,
    private readonly namespaces: Namespaces,
  ) {}

  /** An export of xmlbind. */
  library(name: string, use: 'value' | 'type' = 'value'): string {
    return this.imports.add('xmlbind', name, use);
  }

  declared(declaration: Declaration, use: 'value' | 'type', name = declaration.identifier as string): string {
    const home = this.modules.moduleOf(declaration);
    return home === this.module ? name : this.imports.add(`./${home.name}.js`, name, use);
  }

  /** The constant with the options that a declaration shares with the others of its namespace. */
  sharedOptions({ namespace }: Declaration): string {
    return this.imports.add('./namespaces.js', this.namespaces.options.get(namespace)?.identifier as string, 'value');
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
