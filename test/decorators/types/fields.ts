// Compiled in both decorator dialects, and never run. Each @ts-expect-error fails the build if its line compiles.
import {
  AnyAttribute,
  AnyElement,
  defineBinding,
  idRef,
  listOf,
  marshal,
  marshalStream,
  type Named,
  oneOf,
  type Related,
  unmarshal,
  unmarshalEach,
  XmlAttr,
  XmlPath,
  XmlRoot,
  XmlTag,
  XmlType,
  xs,
} from 'xmlbind';

class Circle {
  @XmlAttr('r', Number) radius!: number;
}
class Square {
  @XmlAttr('side', Number) side!: number;
}

@XmlRoot('r', { afterRead: (fits: Fits) => fits.text })
export class Fits {
  @XmlPath('a') text!: string;
  @XmlPath('a', undefined, { optional: true }) untyped?: string;
  @XmlPath('a', Number, { optional: true }) optional?: number;
  @XmlPath('a', Number) wider: number | string | null = null;
  @XmlPath('a', [Date]) readonly dates: readonly Date[] = [];
  @XmlPath('a', BigInt) accessor big = 0n;
  @XmlPath('a', Uint8Array) bytes!: Uint8Array;
  @XmlPath('a', oneOf(['x', 'y'])) literal!: 'x' | 'y';
  @XmlPath('a', listOf(xs.int)) numbers!: number[];
  @XmlPath('a', { parse: (text: string) => text.length, format: String }) custom!: number;
  @XmlPath('a', [String], { nillable: true }) nils!: (string | null)[];
  @XmlPath('a', [Number], { key: '@k' }) map!: Map<string, number>;
  @XmlAttr('*', [AnyAttribute]) attributes!: AnyAttribute[];
  @XmlAttr(
    'a',
    idRef(() => Fits),
  )
  reference!: Fits;
  @XmlTag('a', () => Fits, { optional: true }) self?: Fits;
  @XmlTag('a', () => Later) later!: Related<Later>;
  @XmlTag('a', () => [Circle]) circles: Circle[] = [];
  @XmlTag('*', () => [AnyElement]) others!: AnyElement[];
  @XmlTag('*', () => [{ c: Circle, s: Square, n: Number }]) choice!: (Circle | Square | number)[];
  @XmlTag('*', () => ({ c: Circle, n: Number }), { named: true }) named!: Named<{ c: Circle; n: number }>;
  @XmlTag('*', () => [{ c: Circle }], { mixed: true }) mixed!: (string | Circle)[];
  @XmlPath('a', String) private hidden = '';
  reveal = (): string => this.hidden;
}

@XmlType({ name: 'Later', create: () => new Later(1) })
class Later {
  @XmlTag('a', () => [Fits]) back: Fits[] = [];
  constructor(readonly size: number) {}
}

// @ts-expect-error: the hook is for another class
@XmlType({ afterRead: (circle: Circle) => circle.radius })
export class Misfits {
  // @ts-expect-error: a number is no string
  @XmlPath('a', Number) text!: string;
  // @ts-expect-error: an optional field must allow undefined
  @XmlPath('a', String, { optional: true }) required!: string;
  // @ts-expect-error: with no type too
  @XmlPath('a', undefined, { optional: true }) untypedRequired!: string;
  // @ts-expect-error: a list is no single value
  @XmlPath('a', [String]) single!: string;
  // @ts-expect-error: nor the other way round
  @XmlPath('a', String) list!: string[];
  // @ts-expect-error: a list needs its type
  @XmlPath('a') untypedList!: string[];
  // @ts-expect-error: any string could be read
  @XmlAttr('a') literal!: 'x' | 'y';
  // @ts-expect-error: nil is null
  @XmlPath('a', String, { nillable: true }) notNull!: string;
  // @ts-expect-error: the wrong class
  @XmlTag('a', () => Circle) square!: Square;
  // @ts-expect-error: a case is left out
  @XmlTag('*', () => [{ c: Circle, s: Square }]) circles!: Circle[];
  // @ts-expect-error: the text is left out
  @XmlTag('*', () => [{ c: Circle }], { mixed: true }) mixed!: Circle[];
  // @ts-expect-error: a class is no simple type
  @XmlPath('a', Circle) circle!: Circle;
  // @ts-expect-error: there is no such option
  @XmlPath('a', String, { optinal: true }) misspelt!: string;
}

const round = defineBinding(Circle, { root: 'c', fields: { radius: XmlPath('radius', Number) } });
// @ts-expect-error: the type does not fit
defineBinding(Circle, { fields: { radius: XmlPath('radius', String) } });
// @ts-expect-error: the field cannot be undefined
defineBinding(Circle, { fields: { radius: XmlPath('radius', Number, { optional: true }) } });
// @ts-expect-error: with no type it is a string
defineBinding(Circle, { fields: { radius: XmlPath('radius') } });
// @ts-expect-error: there is no such field
defineBinding(Circle, { fields: { diameter: XmlPath('diameter', Number) } });
defineBinding(Fits, { fields: { text: XmlPath('a'), circles: XmlTag('c', () => [round]) } });

unmarshal(round, '') satisfies Circle;
unmarshalEach(Fits, 'circles', '') satisfies AsyncIterable<Circle> & { root: Fits };
unmarshalEach(Fits, 'self.circles', '') satisfies AsyncIterable<Circle>;
// @ts-expect-error: the items are circles
unmarshalEach(Fits, 'self.circles', '') satisfies AsyncIterable<Square>;
// @ts-expect-error: it is no list
unmarshalEach(Fits, 'text', '');

declare const cursor: AsyncIterable<{ radius: number }>;
marshal(new Fits(), { indent: 2 }) satisfies string;
marshal(Fits, { text: 'a', circles: [{ radius: 1 }], map: { a: 1 } });
marshalStream(Fits, { circles: cursor }) satisfies ReadableStream<Uint8Array>;
// @ts-expect-error: only a stream can wait
marshal(Fits, { circles: cursor });
// @ts-expect-error: the wrong type
marshal(Fits, { circles: [{ radius: '1' }] });

enum Format {
  Paper = 'paper',
  Audio = 'audio',
}

export class WithEnums {
  @XmlAttr('format', Format) format!: Format;
  @XmlPath('format', [Format]) formats: Format[] = [];
  // @ts-expect-error the field cannot hold every member
  @XmlAttr('format', Format) paper!: Format.Paper;
}
