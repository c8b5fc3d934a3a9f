import type { Fault } from '../errors/fault.js';
import { limitFault } from '../limits.js';
import { type Entity, utf8Size } from './entity.js';
import { externalInAttribute, lessThanInAttribute } from './entity-faults.js';
import type { DtdHost } from './host.js';
import { predefinedEntity, readReference } from './references.js';

/** The fault of a value that needs an entity we lack. */
export interface IncompleteValue extends Fault {
  /** What recovery takes: the value, with the references that cannot be expanded left as they are written. */
  readonly text: string;
}

/** What expanding a value asks of a document's entities. */
export interface EntityExpander {
  /** While the DOCTYPE is read, the offset in it of the reference that is being expanded. */
  readonly referenceOffset: number | undefined;
  lookup(name: string): Entity;
  enter(entity: Entity): void;
  leave(): void;
}

/** Text that is being expanded: an entity's, or with no entity a default value. */
interface Expansion {
  readonly text: string;
  readonly entity: string | undefined;
  position: number;
}

const MARKUP = /[<&]/g;

/** Builds one normalised attribute value, XML §3.3.3. It keeps its own stack, as entities may nest to any depth. */
export class AttributeValue {
  private readonly expansions: Expansion[] = [];
  private value = '';
  private size = 0;
  private lacking: Fault | undefined;

  constructor(
    private readonly entities: EntityExpander,
    private readonly host: DtdHost,
  ) {}

  ofEntity(entity: Entity): string | IncompleteValue {
    this.include(entity);
    return this.expand();
  }

  ofLiteral(text: string): string | IncompleteValue {
    this.expansions.push({ text, entity: undefined, position: 0 });
    return this.expand();
  }

  private expand(): string | IncompleteValue {
    for (let expansion = this.expansions.at(-1); expansion !== undefined; expansion = this.expansions.at(-1)) {
      const { text, position } = expansion;
      MARKUP.lastIndex = position;
      const end = MARKUP.test(text) ? MARKUP.lastIndex - 1 : text.length;
      if (end > position) this.appendText(text.slice(position, end));
      if (end === text.length) {
        this.expansions.pop();
        if (expansion.entity !== undefined) this.entities.leave();
      } else if (text[end] === '&') {
        this.reference(expansion, end);
      } else {
        this.keep('<', lessThanInAttribute(expansion.entity));
        expansion.position = end + 1;
      }
    }
    return this.lacking ? { ...this.lacking, text: this.value } : this.value;
  }

  private reference(expansion: Expansion, start: number): void {
    const reference = readReference(expansion.text, start, this.host);
    expansion.position = reference.end;
    if (reference.kind === 'character') this.append(reference.text);
    else if (reference.kind === 'malformed') this.keep(expansion.text.slice(start, reference.end), reference.fault);
    else {
      const character = predefinedEntity(reference.name);
      if (character === undefined) this.include(this.entities.lookup(reference.name));
      else this.append(character);
    }
  }

  private include(entity: Entity): void {
    if (entity.kind === 'markup') {
      this.entities.enter(entity);
      this.expansions.push({ text: entity.text, entity: entity.name, position: 0 });
    } else if (entity.kind === 'text') {
      this.entities.enter(entity);
      this.appendText(entity.text);
      this.entities.leave();
    } else if (entity.kind === 'forbidden') this.keep(`&${entity.name};`, entity.fault);
    else if (entity.fault.code === 'external-entity') this.keep(`&${entity.name};`, externalInAttribute(entity.name));
    else {
      this.lacking ??= entity.fault;
      this.append(`&${entity.name};`);
    }
  }

  /** Reports a fault, whose repair is to take the markup as text. */
  private keep(markup: string, fault: Fault): void {
    this.host.report(fault, this.entities.referenceOffset);
    this.append(markup);
  }

  private appendText(text: string): void {
    this.append(text.replace(/[\t\n\r]/g, ' '));
  }

  private append(text: string): void {
    const { limits } = this.host;
    this.size += utf8Size(text);
    if (this.size > limits.valueSize) this.host.fail(limitFault(limits, 'valueSize'), this.entities.referenceOffset);
    this.value += text;
  }
}
