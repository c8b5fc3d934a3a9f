import { writeFragment } from '../../engine/writer/fragment.js';
import { Draft, Series } from './draft.js';
import { refuse } from './items.js';
import type { Target } from './layout.js';
import type { Writing } from './writing.js';

/** Writes the simple value of an open element: as text, as CDATA or as inner XML. */
export function writeText(writing: Writing, { value, claim, children }: Draft, target: Target): void {
  const { writer } = writing;
  const { content, cdata, defaultNamespace } = target.field.options;
  const text = writing.format(target, value, claim);
  if (text === '') return;
  if (content !== 'inner') {
    if (cdata) writer.cdata(text);
    else writer.text(text);
    return;
  }
  if (children?.some((child) => child instanceof Draft || child instanceof Series)) {
    const reason = 'Other fields write inside its element too. Add { readOnly: true } to it or to them.';
    refuse('unwritable-path', reason, target.field);
  }
  writeFragment(writer.mixed(), text, { xmlns: defaultNamespace });
}

/** Writes a value that is a whole element, as outer XML. */
export function writeOuter(writing: Writing, target: Target, value: unknown): void {
  const xml = writing.format(target, value, undefined);
  writeFragment(writing.writer, xml, { xmlns: target.field.options.defaultNamespace });
}
