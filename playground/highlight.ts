import { element } from './dom.js';

const KINDS = ['comment', 'string', 'decorator', 'keyword'];
const TOKEN =
  /(\/\/.*|\/\*[\s\S]*?\*\/)|('(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*")|(@\w+)|\b(import|export|from|class|extends|const|true)\b(?![!?:])/g;

/** Generated TypeScript as coloured text nodes. */
export function highlight(source: string): HTMLElement {
  const code = element('code', '');
  let end = 0;
  for (const token of source.matchAll(TOKEN)) {
    const kind = KINDS[token.slice(1).findIndex(Boolean)];
    code.append(source.slice(end, token.index), element('span', kind, token[0]));
    end = token.index + token[0].length;
  }
  code.append(source.slice(end));
  return code;
}
