import { XmlError } from '../engine/index.js';

/**
 * What a decorator is given by the 2018 proposal, which Next compiles to unless `experimentalDecorators` is set.
 * The class does not exist yet. A decorator gets it later, by returning the descriptor with a `finisher`.
 */
export interface Descriptor {
  readonly kind: 'class' | 'field' | 'method';
  readonly key?: string | symbol;
  readonly placement?: 'own' | 'prototype' | 'static';
  readonly descriptor?: PropertyDescriptor;
  readonly finisher?: (type: object) => void;
}

export function isDescriptor(target: unknown): target is Descriptor {
  return (target as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag] === 'Descriptor';
}

/** The object that the standard decorators of one class share. */
export function metadataOf(context: DecoratorContext): object {
  if (context.metadata) return context.metadata;
  const reason = 'The compiler gives decorators no metadata. Use TypeScript 5.2 or later, or a current esbuild or swc.';
  throw new XmlError('invalid-model', reason);
}

/**
 * Refuses `@XmlPath title`. With no parentheses, the function that makes a decorator is given a decorator's own
 * arguments, and what it returns would silently become the field's value or replace the class.
 */
export function refuseBareUse(decorator: string, first: unknown, second: unknown): void {
  const isOnClass = decorator === 'XmlRoot' || decorator === 'XmlType';
  const context = second as Partial<DecoratorContext> | undefined;
  let name: unknown;
  if (typeof first === 'string') return;
  if (isDescriptor(first)) name = first.key ?? 'name';
  else if (typeof context?.kind === 'string' && 'name' in context) name = context.name;
  else if (isOnClass && typeof first === 'function') name = first.name;
  else if (typeof second === 'string' && first?.constructor?.prototype === first) name = second;
  else return;
  const text = `'${String(name)}'`;
  const given = decorator === 'XmlType' ? '' : decorator === 'XmlTag' ? `${text}, () => Class` : text;
  throw new XmlError('invalid-model', `@${decorator} has no parentheses. Write @${decorator}(${given}).`);
}
