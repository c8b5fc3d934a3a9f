import {
  type CaseModel,
  type ClassModel,
  decoratorFor,
  type FieldModel,
  isChoice,
  isList,
  isName,
  type Model,
  nameKey,
  optionsFor,
  type TypeModel,
} from '../src/codegen/internal.js';
import { AnyAttribute, AnyElement, type Class, defineBinding, XmlAttr, XmlPath, XmlTag, xs } from '../src/index.js';

const DECORATORS = { XmlAttr, XmlPath, XmlTag };
const NATIVE = { String, Number, Boolean, Date, BigInt };

/** Makes the classes of an inferred and named model without running generated code. Gives those of the roots. */
export function bindModel({ classes }: Model): Class[] {
  const made = new Map<ClassModel, Class>();

  function typeOf(type: TypeModel, { kind }: FieldModel): unknown {
    if (type.kind === 'class') return made.get(type);
    if (type.kind === 'native') return NATIVE[type.name];
    if (type.kind === 'built-in') return xs[type.name];
    return kind === 'attribute' ? AnyAttribute : AnyElement;
  }

  function bind(field: FieldModel): unknown {
    const { cases } = field;
    const item = (): unknown =>
      isChoice(field)
        ? Object.fromEntries(cases.map((each) => [pathOf(each), typeOf(each.type, field)]))
        : typeOf(cases[0].type, field);
    const type = (): unknown => (isList(field) ? [item()] : item());
    const name = decoratorFor(field);
    const decorator = DECORATORS[name] as (path: string, type: unknown, options: object) => unknown;
    return decorator(isChoice(field) ? '*' : pathOf(cases[0]), name === 'XmlTag' ? type : type(), optionsFor(field));
  }

  for (const model of classes) {
    const base = model.base && made.get(model.base);
    const type = base ? class extends (base as new () => object) {} : class {};
    Object.defineProperty(type, 'name', { value: model.identifier });
    made.set(model, type);
    defineBinding(type, {
      root: model.root && nameKey(model.root),
      name: model.typeName && nameKey(model.typeName),
      extends: base,
      fields: Object.fromEntries(model.fields.map((field) => [field.key, bind(field)])),
    });
  }
  return classes.filter(({ root }) => root).map((model) => made.get(model) as Class);
}

function pathOf({ name }: CaseModel): string {
  return name === undefined ? '.' : isName(name) ? nameKey(name) : '*';
}
