import { type Code, layOut, wrap } from './layout.js';

/** What kind of code is written. Without either option, it is TypeScript with decorators. */
export interface DialectOptions {
  /** `false` binds the classes with `defineBinding`, in TypeScript that Node's type stripping runs as it is. */
  readonly decorators?: boolean | undefined;
  /** Writes JavaScript modules, with no decorators and with the types in JSDoc comments. */
  readonly js?: boolean | undefined;
}

/** @internal All in which the three kinds of generated code differ, apart from the form of a class. */
export class Dialect {
  readonly hasTypes: boolean;
  readonly hasDecorators: boolean;

  constructor({ decorators = true, js = false }: DialectOptions = {}) {
    this.hasTypes = !js;
    this.hasDecorators = decorators && !js;
  }

  /** `.mjs` is a module whatever the project's package.json says. */
  fileName(module: string): string {
    return module + (this.hasTypes ? '.ts' : '.mjs');
  }

  /** Node's type stripping needs a file's real name, and the compiler that of its output. */
  specifier(module: string): string {
    return `./${this.hasDecorators ? `${module}.js` : this.fileName(module)}`;
  }

  /** An exported constant whose type is its literal value. */
  constant(name: string, value: Code): string[] {
    const head = `export const ${name} = `;
    if (this.hasTypes) return layOut(value, '', head, ' as const;');
    return layOut(wrap('/** @type {const} */ (', value, ')'), '', head, ';');
  }
}

/** @internal A JSDoc tag with a type, whose string literals cannot end the comment or start another tag. */
export function typeTag(tag: string, type: string, name = ''): string {
  return `@${tag} {${type.replaceAll('*/', '*\\/').replaceAll('@', '\\u{40}')}} ${name}`.trimEnd();
}
