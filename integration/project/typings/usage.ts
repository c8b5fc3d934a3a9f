import { unmarshal, XmlAttr, XmlPath, XmlRoot } from 'xmlbind';

@XmlRoot('note')
export class Note {
  @XmlAttr('sent', Date) sent!: Date;
  // @ts-expect-error A Number does not fit a string.
  @XmlPath('.', Number) text!: string;
}

export const sent: Date = unmarshal(Note, '').sent;
// @ts-expect-error The result is a Note, not `any`.
export const wrong: number = unmarshal(Note, '').sent;
