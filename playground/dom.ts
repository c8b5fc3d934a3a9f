type Child = Node | string | false | undefined;

/** Makes an element. A string becomes a text node: nothing on this page is ever parsed as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className !== '') made.className = className;
  for (const child of children) if (child) made.append(child);
  return made;
}

export function button(className: string, label: string, onClick: () => void): HTMLButtonElement {
  const made = element('button', className, label);
  made.type = 'button';
  made.addEventListener('click', onClick);
  return made;
}

export function table(headings: readonly string[], rows: readonly HTMLTableCellElement[][]): HTMLTableElement {
  const head = element('tr', '', ...headings.map((heading) => element('th', '', heading)));
  const body = element('tbody', '', ...rows.map((cells) => element('tr', '', ...cells)));
  return element('table', '', element('thead', '', head), body);
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

/** Selects the character at a line and column of xmlbind's, which count code points from 1, and scrolls to it. */
export function selectPlace(editor: HTMLTextAreaElement, line: number, column: number): void {
  const lines = editor.value.split('\n');
  const characters = [...(lines[line - 1] ?? '')];
  const lineStart = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  const start = lineStart + characters.slice(0, column - 1).join('').length;
  // A browser scrolls to the caret when the editor takes the focus, but not to a range.
  editor.blur();
  editor.setSelectionRange(start, start);
  editor.focus();
  editor.setSelectionRange(start, start + (characters[column - 1]?.length ?? 0));
}
