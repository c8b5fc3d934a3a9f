import { type Rule, tagRule, textRule, type XmlAttribute, type XmlContext } from '../../engine/index.js';
import { isNcName, trimSpace, XSI_NAMESPACE } from '../../engine/internal.js';
import { ElementGroup } from './element-group.js';
import { OpenElement } from './open-element.js';
import { type ChildUse, keyOf, type SeenName, Shape } from './shape.js';
import { ANY_KIND, kindOf } from './value-kind.js';

/** Past this many names in one element, the names are data, and a wildcard takes the rest. */
const MOST_NAMES = 300;

/** Sums up samples as they stream by. Its memory depends on their vocabulary, not on their size. */
export class Observer {
  readonly rules: readonly Rule[] = [
    tagRule('//*', (isStart, context) => (isStart ? this.start(context) : this.open.pop()?.close())),
    textRule('//*', (text) => this.open.at(-1)?.addText(text)),
  ];
  /** In the order in which they were met. */
  readonly groups: ElementGroup[] = [];
  /** By the key of the parent's name, which is `''` for a root, and then by that of the element's own. */
  private readonly byParent = new Map<string, Map<string, ElementGroup>>();
  /** `undefined` stands for an element that is left to a wildcard. */
  private readonly open: (OpenElement | undefined)[] = [];

  private start(context: XmlContext): void {
    const group = context.depth === 1 ? this.groupUnder('', context) : this.childGroup(context);
    if (group === undefined) {
      this.open.push(undefined);
      return;
    }
    // A root's class is chosen by the caller, so there `xsi:type` is an attribute like any other.
    const type = group.isRoot ? undefined : typeOf(context);
    const shape = getOrAdd(group.shapes, type ? keyOf(type) : '', () => new Shape(type));
    const element = new OpenElement(group, shape);
    this.open.push(element);
    for (const attribute of context.attributes) {
      const special = attribute.namespace === XSI_NAMESPACE ? attribute.localName : undefined;
      if (special === 'nil') element.isNil = ['true', '1'].includes(trimSpace(attribute.value));
      else if (special !== 'type' || type === undefined) addAttribute(element, attribute);
    }
  }

  private childGroup(name: SeenName): ElementGroup | undefined {
    const parent = this.open.at(-1);
    if (parent === undefined) return undefined;
    const key = keyOf(name);
    const { group, shape } = parent;
    if (shape.children.size >= MOST_NAMES && !shape.children.has(key)) {
      shape.moreChildren = parent.hasChildren = true;
      return undefined;
    }
    const use = getOrAdd(shape.children, key, () => newChild(name));
    parent.addChild(key, use);
    return getOrAdd(group.children, key, () => this.groupUnder(keyOf(group.name), name));
  }

  private groupUnder(parentKey: string, name: SeenName): ElementGroup {
    const siblings = getOrAdd(this.byParent, parentKey, () => new Map<string, ElementGroup>());
    return getOrAdd(siblings, keyOf(name), () => {
      const group = new ElementGroup(copyOf(name), parentKey === '');
      this.groups.push(group);
      return group;
    });
  }
}

function newChild(name: SeenName): ChildUse {
  return { name: copyOf(name), count: 0, repeats: false, interleaved: false, returns: 0, follows: new Set() };
}

function addAttribute(element: OpenElement, attribute: XmlAttribute): void {
  const { attributes } = element.shape;
  const key = keyOf(attribute);
  element.hasAttributes = true;
  if (attributes.size >= MOST_NAMES && !attributes.has(key)) {
    element.shape.moreAttributes = true;
    return;
  }
  const use = getOrAdd(attributes, key, () => ({ name: copyOf(attribute), count: 0, kinds: ANY_KIND }));
  use.count++;
  if (use.kinds !== 0) use.kinds &= kindOf(attribute.value);
}

/** The name in `xsi:type`. One that is no QName in scope stays an ordinary attribute. */
function typeOf(context: XmlContext): SeenName | undefined {
  const text = context.attribute('type', XSI_NAMESPACE);
  if (text === undefined) return undefined;
  const [, prefix = '', localName] = /^(?:([^:]+):)?(.*)$/s.exec(trimSpace(text)) ?? [];
  const namespace = context.namespaceOf(prefix);
  return namespace !== undefined && isNcName(localName) ? { prefix, localName, namespace } : undefined;
}

function copyOf({ localName, prefix, namespace }: SeenName): SeenName {
  return { localName, prefix, namespace };
}

function getOrAdd<Value>(map: Map<string, Value>, key: string, make: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = make();
    map.set(key, value);
  }
  return value;
}
