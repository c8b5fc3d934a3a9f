import { XsDateTime } from '../src/index.js';

const MOST_ITEMS = 50;
const MOST_LEVELS = 30;

/** An object as a console would print it, with the names of its classes. Long lists are cut short. */
export function showValue(value: unknown, indent = ''): string {
  if (value instanceof XsDateTime) return `XsDateTime(${value})`;
  if (typeof value !== 'object' || value === null)
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  if (indent.length > 2 * MOST_LEVELS) return '…';
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const lines = isList
    ? value.slice(0, MOST_ITEMS).map((item) => showValue(item, inner))
    : Object.entries(value).map(([key, item]) => `${key}: ${showValue(item, inner)}`);
  if (isList && value.length > MOST_ITEMS) lines.push(`… ${value.length - MOST_ITEMS} more`);
  const name = isList || value.constructor === Object ? '' : `${value.constructor?.name ?? ''} `;
  const body = lines.length === 0 ? '' : `${lines.map((line) => `\n${inner}${line},`).join('')}\n${indent}`;
  return isList ? `[${body}]` : `${name}{${body}}`;
}
