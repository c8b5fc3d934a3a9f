import { writeFragment } from '../../engine/writer/fragment.js';
import { refuse } from './items.js';
import type { Target } from './layout.js';
import { PendingElement, PendingList } from './pending-element.js';
import type { WriteState } from './write-state.js';

/** Writes the simple value of an open element: as text, as CDATA or as inner XML. */
export function writeText(state: WriteState, { value, asRead, children }: PendingElement, target: Target): void {
  const { writer } = state;
  const { content, cdata, defaultNamespace } = target.field.options;
  const text = state.format(target, value, asRead);
  if (text === '') return;
  if (content !== 'inner') {
    if (cdata) writer.cdata(text);
    else writer.text(text);
    return;
  }
  if (children?.some((child) => child instanceof PendingElement || child instanceof PendingList)) {
    const reason = 'Other fields write inside its element too. Add { readOnly: true } to it or to them.';
    refuse('unwritable-path', reason, target.field);
  }
  writeFragment(writer.mixed(), text, { xmlns: defaultNamespace });
}

/** Writes a value that is a whole element, as outer XML. */
export function writeOuter(state: WriteState, target: Target, value: unknown): void {
  const xml = state.format(target, value, undefined);
  writeFragment(state.writer, xml, { xmlns: target.field.options.defaultNamespace });
}
