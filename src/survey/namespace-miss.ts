import { type Rule, tagRule, type XmlMatchOptions } from '../engine/index.js';
import { type PathStep, parsePath } from '../engine/internal.js';

/** What would make a path match: another `xmlns`, or where one cannot serve all steps, another path. */
export type NamespaceFix = { readonly xmlns: string } | { readonly path: string };

/**
 * Watches for elements that a path misses only because its unprefixed names are in other namespaces.
 * Its rules run in the same pass as the path's own, since standard input cannot be read again.
 */
export class NamespaceMiss {
  readonly rules: Rule[] = [];
  fix: NamespaceFix | undefined;

  constructor(
    private readonly path: string,
    private readonly options: XmlMatchOptions,
  ) {
    if (options.namespaces === false) return;
    for (const { steps, elementPath } of parsePath(path).branches) this.watch(steps, elementPath);
  }

  private watch(steps: readonly PathStep[], elementPath: string): void {
    const start = steps[0].name.offset - (steps[0].anyDepth ? 2 : 1);
    const found = new Map<PathStep, string>();
    const anywhere = new Map(steps.filter(isUnprefixed).map((step) => [step, '*:']));
    steps.forEach((step, index) => {
      const next = steps[index + 1];
      if (next !== undefined && !anywhere.has(step)) return;
      const end = next ? next.name.offset - (next.anyDepth ? 2 : 1) : start + elementPath.length;
      const rule = tagRule(this.qualify(anywhere, start, end), (isStart, context) => {
        if (!isStart || this.fix !== undefined) return;
        if (anywhere.has(step)) found.set(step, context.namespace);
        if (next === undefined) this.fix = this.fixFor(found);
      });
      this.rules.push(rule);
    });
  }

  private fixFor(found: ReadonlyMap<PathStep, string>): NamespaceFix | undefined {
    const strays = [...found].filter(([, uri]) => uri !== (this.options.xmlns ?? ''));
    if (strays.length === 0) return undefined;
    if (new Set(found.values()).size === 1) return { xmlns: strays[0][1] };
    return { path: this.qualify(new Map(strays.map(([step, uri]) => [step, `[${uri}]`])), 0, this.path.length) };
  }

  /** A stretch of the path, with text put before the names of some steps. */
  private qualify(qualifiers: ReadonlyMap<PathStep, string>, start: number, end: number): string {
    let text = this.path.slice(0, end);
    for (const [{ name }, qualifier] of [...qualifiers].sort(([a], [b]) => b.name.offset - a.name.offset)) {
      if (name.offset < end) text = text.slice(0, name.offset) + qualifier + text.slice(name.offset);
    }
    return text.slice(start);
  }
}

function isUnprefixed({ name }: PathStep): boolean {
  return name.prefix === undefined && name.namespace === undefined;
}
