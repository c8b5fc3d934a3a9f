import { XmlError } from '../errors/xml-error.js';
import { NCNAME } from '../syntax/characters.js';
import type { Path, PathBranch, PathName, PathStep, PathTest } from './path.js';

const LOCAL_NAME = new RegExp(NCNAME, 'uy');
const SPACE = /[ \t\r\n]*/y;
const DIGITS = /\d+/y;
const LITERAL = /"[^"]*"|'[^']*'/y;
/** One level of brackets may nest, for a URI with an IPv6 address. */
const BRACKETED_URI = /\[(?:[^[\]]|\[[^[\]]*\])*\]/y;

/** Parses a path of the grammar in docs/paths.md. */
export function parsePath(text: string): Path {
  return new PathParser(text).path();
}

/** Parses the name of an attribute, with or without its `@`, as the path `@name`. */
export function parseAttributeName(text: string): Path {
  return new PathParser(text).loneAttribute();
}

/** An error with a caret under the place in the path. */
export function pathError(path: string, offset: number, problem: string): XmlError {
  return new XmlError('invalid-path', `The path '${path}' is wrong at character ${offset + 1}: ${problem}`, {
    excerpt: `${path}\n${' '.repeat(offset)}^`,
  });
}

function stepWith({ anyDepth, name }: Pick<PathStep, 'anyDepth' | 'name'>, allTests: readonly PathTest[]): PathStep {
  const tests = allTests.filter((test) => 'attribute' in test || 'position' in test);
  return { anyDepth, name, allTests, tests };
}

class PathParser {
  private at = 0;

  constructor(private readonly text: string) {
    if (typeof text !== 'string') throw new XmlError('invalid-path', `A path must be a string, not ${typeof text}.`);
    if (text.trim() === '') {
      throw new XmlError('invalid-path', "The path is empty. Name an element, or write '.' for the element itself.");
    }
  }

  path(): Path {
    const branches = [this.branch()];
    while (this.take('|')) branches.push(this.branch());
    this.expectEnd();
    return { text: this.text, branches };
  }

  loneAttribute(): Path {
    const start = this.take('@') ? 1 : 0;
    const attribute = this.attributeName();
    this.expectEnd();
    const name = { ...attribute, offset: 0 };
    return {
      text: this.text.slice(start),
      branches: [{ absolute: false, steps: [], attribute: name, elementPath: '.' }],
    };
  }

  private branch(): PathBranch {
    this.match(SPACE);
    const start = this.at;
    const absolute = this.text[start] === '/';
    const steps: PathStep[] = [];
    if (this.text.startsWith('..', start)) this.fail('a path cannot lead up to a parent.');
    if (!absolute && !this.take('.') && this.text[start] !== '@') steps.push(this.step(false));
    let end = this.at;
    let attribute = this.at === start && this.take('@') ? this.attributeName() : undefined;
    while (attribute === undefined && this.take('/')) {
      const anyDepth = this.take('/');
      if (this.text[this.at] !== '@') {
        steps.push(this.step(anyDepth));
        end = this.at;
        continue;
      }
      if (anyDepth) this.fail("an attribute needs an element before it. Write '//*/@name'.");
      if (absolute && steps.length === 0) this.fail('an attribute needs an element before it.');
      this.at++;
      attribute = this.attributeName();
    }
    this.match(SPACE);
    return { absolute, steps, elementPath: this.text.slice(start, end) || '.', ...(attribute && { attribute }) };
  }

  private step(anyDepth: boolean): PathStep {
    if (this.text[this.at - 1] === '/' && /^\s*(\||$)/.test(this.text.slice(this.at))) {
      this.fail('it ends with a slash. Remove the slash, or name an element after it.', this.at - 1);
    }
    const name = this.name('an element name');
    const tests: PathTest[] = [];
    while (this.take('[')) {
      this.match(SPACE);
      tests.push(this.test());
      this.match(SPACE);
      if (!this.take(']')) this.fail('expected "]". For several tests, write a[@x][@y].');
    }
    return stepWith({ anyDepth, name }, tests);
  }

  private test(): PathTest {
    const start = this.at;
    const digits = this.match(DIGITS);
    if (digits !== undefined) {
      if (Number(digits) === 0) this.fail('positions are counted from 1.', start);
      return { kind: 'position', position: Number(digits) };
    }
    if (this.text[start] === '/') this.fail("a test starts at its own element. Write 'b', or './/b' for any depth.");
    if (!/[@.*[\p{L}_]/u.test(this.text.charAt(start))) {
      this.fail('expected a position, as in a[2], or a test, as in a[@x="v"] or a[b="v"].');
    }
    const { steps, attribute } = this.branch();
    if (this.text[this.at] === '(') this.fail('paths have no functions. To test the text, write a[.="v"] or a[b="v"].');
    let test = this.comparison(attribute);
    for (const step of steps.toReversed())
      test = { kind: 'child', step: test ? stepWith(step, [...step.allTests, test]) : step };
    return test ?? this.fail('expected = or != after the dot.');
  }

  /** What a test asks of the attribute, or else of the text, that its path has led to. */
  private comparison(attribute: PathName | undefined): PathTest | undefined {
    const isEquals = this.take('=');
    if (!isEquals && !this.take('!=')) return attribute && { kind: 'has', attribute };
    this.match(SPACE);
    const value = (this.match(LITERAL) ?? this.fail('expected a value in quotes.')).slice(1, -1);
    if (attribute) return { kind: isEquals ? 'equals' : 'differs', attribute, value };
    return { kind: isEquals ? 'text' : 'otherText', value };
  }

  private attributeName(): PathName {
    return this.name('an attribute name');
  }

  private name(what: string): PathName {
    const offset = this.at;
    const localName = (): string => (this.take('*') ? '*' : (this.match(LOCAL_NAME) ?? this.fail(`expected ${what}.`)));
    if (this.text[offset] === '[') {
      const uri = this.match(BRACKETED_URI) ?? this.fail('the namespace is not closed with "]".');
      return { namespace: uri.slice(1, -1), localName: localName(), offset };
    }
    const first = localName();
    if (this.take(':')) return { prefix: first, localName: localName(), offset };
    return first === '*' ? { prefix: '*', localName: '*', offset } : { localName: first, offset };
  }

  private expectEnd(): void {
    if (this.at === this.text.length) return;
    if (this.text[this.at] === '(') this.fail("paths have no functions. For an element's text, name the element.");
    this.fail(`"${String.fromCodePoint(this.text.codePointAt(this.at) ?? 0)}" does not belong here.`);
  }

  private take(token: string): boolean {
    const found = this.text.startsWith(token, this.at);
    if (found) this.at += token.length;
    return found;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private fail(problem: string, offset = this.at): never {
    throw pathError(this.text, offset, problem);
  }
}
