import { XmlPath } from 'xmlbind';

export class Untyped {
  @XmlPath('n') n!: number;
  @XmlPath('d') d!: Date;
}
