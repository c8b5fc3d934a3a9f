import { XmlPath } from 'xmlbind';

export class Untyped {
  // @ts-expect-error: with no type a standard decorator means string
  @XmlPath('n') n!: number;
}
