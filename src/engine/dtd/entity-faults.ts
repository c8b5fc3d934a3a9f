import type { Fault } from '../errors/fault.js';

export const KEPT_AS_TEXT = 'The reference is kept as text.';

const giveText = (name: string): string =>
  `Give the entity's text in the entities option: { ${JSON.stringify(name)}: "…" }.`;

/** `unread` describes the part of the DTD that was passed over, if any was. */
export function undeclaredEntity(name: string, unread: string | undefined): Fault {
  const reason = unread
    ? `The entity &${name}; is not declared in the part of the DTD that was read. Nothing external is loaded, so ` +
      `${unread} was passed over.`
    : `The entity &${name}; is not declared. Declare it in the DOCTYPE.`;
  const dtd = unread ? ' To apply the DTD, load it yourself and pass { dtd: externalDtd(text) }.' : '';
  const advice = `${giveText(name)}${dtd} For HTML's entities, pass { entities: htmlEntities }.`;
  return { code: 'undefined-entity', reason, advice, repair: KEPT_AS_TEXT };
}

/** WFC Entity Declared, XML §4.1. */
export function notStandalone(name: string): Fault {
  const reason =
    `The entity &${name}; is declared inside a parameter entity, which does not count in a standalone document. ` +
    'Declare it directly in the DOCTYPE, or remove standalone="yes".';
  return { code: 'undefined-entity', reason, repair: KEPT_AS_TEXT };
}

export function externalEntity(name: string): Fault {
  const reason = `The entity &${name}; is external, and nothing external is loaded.`;
  return { code: 'external-entity', reason, advice: giveText(name), repair: KEPT_AS_TEXT };
}

/** WFC No External Entity References, XML §3.1. */
export function externalInAttribute(name: string): Fault {
  const reason = `An attribute's value cannot refer to the external entity &${name};.`;
  return { code: 'external-entity', reason, advice: giveText(name), repair: KEPT_AS_TEXT };
}

/** WFC Parsed Entity, XML §4.1. */
export function unparsedEntity(name: string): Fault {
  const reason =
    `The entity &${name}; is unparsed (NDATA), so it has no text to refer to. ` +
    'Name it in an attribute of type ENTITY instead, without "&" and ";".';
  return { code: 'invalid-entity', reason, repair: KEPT_AS_TEXT };
}

/** WFC No Recursion, XML §4.1. `cycle` starts and ends with the same name. */
export function recursiveEntity(cycle: readonly string[]): Fault {
  const shown = cycle.length > 8 ? [...cycle.slice(0, 4), '…', ...cycle.slice(-3)] : cycle;
  const reason = `The entity "${cycle[0]}" refers to itself (${shown.join(' → ')}). Remove one of these references.`;
  return { code: 'invalid-entity', reason };
}

/** WFC No < in Attribute Values, XML §3.1. Without an entity, it is in the default value itself. */
export function lessThanInAttribute(entity: string | undefined): Fault {
  const source = entity === undefined ? 'this default value' : `the entity &${entity};`;
  const reason = `An attribute's value cannot hold "<", but ${source} does. Write it as &lt;.`;
  return { code: 'invalid-attribute', reason, repair: 'The "<" is kept as text.' };
}
