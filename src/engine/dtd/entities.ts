import type { Fault } from '../errors/fault.js';
import { limitFault } from '../limits.js';
import { AttributeValue, type EntityExpander, type IncompleteValue } from './attribute-value.js';
import type { XmlEntityDeclaration } from './doctype.js';
import { type Entity, internalEntity } from './entity.js';
import { externalEntity, notStandalone, recursiveEntity, undeclaredEntity, unparsedEntity } from './entity-faults.js';
import { Forecast, GENERAL_REFERENCES } from './forecast.js';
import type { DtdHost } from './host.js';
import { predefinedEntity } from './references.js';

export type { DtdHost, Entity };

/** The general entities of one document, and the account of what expanding any entity has cost. */
export class Entities implements EntityExpander {
  referenceOffset: number | undefined;
  private readonly declared = new Map<string, Entity>();
  /** Declared inside parameter entities of a standalone document, and so of use only there. */
  private readonly confined = new Set<string>();
  private readonly open: Entity[] = [];
  private readonly openMarkup = new Set<Entity>();
  private readonly forecast = new Forecast(GENERAL_REFERENCES, (name) =>
    predefinedEntity(name) || this.confined.has(name) ? undefined : this.declared.get(name),
  );
  private openParameters = 0;
  private expanded = 0;
  private mayBeUndeclared = false;
  private unread: string | undefined;

  constructor(private readonly host: DtdHost) {}

  /** Not for the five predefined names. */
  lookup(name: string): Entity {
    const declared = this.declared.get(name);
    const hidden = this.confined.size > 0 && this.openParameters === 0 && this.confined.has(name);
    if (declared !== undefined && !hidden && (declared.kind === 'text' || declared.kind === 'markup')) return declared;
    const { defined } = this.host;
    const text =
      typeof defined === 'function' ? defined(name) : defined && Object.hasOwn(defined, name) && defined[name];
    if (text !== undefined && text !== false) return { kind: 'text', name, text, size: undefined };
    if (hidden) return { kind: 'forbidden', name, fault: notStandalone(name) };
    if (declared !== undefined) return declared;
    return { kind: this.mayBeUndeclared ? 'lacking' : 'forbidden', name, fault: undeclaredEntity(name, this.unread) };
  }

  /** Starts one expansion: refuses recursion, and keeps the limits on depth and size. */
  enter(entity: Entity): void {
    this.push(entity, this.forecast);
  }

  leave(): void {
    const entity = this.open.pop();
    if (entity?.kind === 'markup') this.openMarkup.delete(entity);
  }

  /** Parameter entities share the depth and the account with general ones. */
  enterParameter(entity: Entity, forecast: Forecast): void {
    this.push(entity, forecast);
    this.openParameters++;
  }

  leaveParameter(): void {
    this.openParameters--;
    this.leave();
  }

  /** Counts bytes that the DTD adds to the document. */
  charge(size: number): void {
    this.afford(size);
    this.expanded += size;
  }

  /** The entity's part of an attribute's value (XML §3.3.3), or the fault of an entity that it needs and we lack. */
  inAttribute(entity: Entity): string | IncompleteValue {
    return new AttributeValue(this, this.host).ofEntity(entity);
  }

  /** Says whether the declaration counts: the first of a name does (XML §4.2). */
  declare({ name, value, notation }: XmlEntityDeclaration): boolean {
    if (this.declared.has(name)) return false;
    if (value !== undefined) this.declared.set(name, internalEntity(name, value));
    else if (notation === undefined) this.declared.set(name, { kind: 'lacking', name, fault: externalEntity(name) });
    else this.declared.set(name, { kind: 'forbidden', name, fault: unparsedEntity(name) });
    if (this.host.standalone && this.openParameters > 0) this.confined.add(name);
    return true;
  }

  /**
   * With an external subset or any parameter entity reference, an undeclared entity is no longer ill-formed, unless
   * the document is standalone (WFC Entity Declared, XML §4.1). `unread` describes what was passed over.
   */
  allowUndeclared(unread?: string): void {
    this.mayBeUndeclared = !this.host.standalone;
    this.unread ??= unread;
  }

  private push(entity: Entity, forecast: Forecast): void {
    if (entity.kind === 'markup') {
      if (this.openMarkup.has(entity)) {
        const cycle = [...this.open.slice(this.open.indexOf(entity)), entity];
        this.fail(recursiveEntity(cycle.map(({ name }) => name)));
      }
      this.afford(forecast.of(entity));
      this.openMarkup.add(entity);
    }
    this.open.push(entity);
    if (!('size' in entity) || entity.size === undefined) return;
    if (this.open.length > this.host.limits.entityDepth) this.fail(limitFault(this.host.limits, 'entityDepth'));
    this.charge(entity.size);
  }

  private afford(size: number): void {
    const { limits } = this.host;
    const total = this.expanded + size;
    if (total > limits.entityAllowance && total > limits.entityExpansion * this.host.bytesRead()) {
      this.fail(limitFault(limits, 'entityExpansion'));
    }
  }

  private fail(fault: Fault): never {
    return this.host.fail(fault, this.referenceOffset);
  }
}
