/** The methods of Node's Buffer that move text in and out of bytes with the least overhead. */
export interface NodeBuffer extends Uint8Array {
  utf8Slice(start: number, end: number): string;
  latin1Slice(start: number, end: number): string;
  subarray(start: number, end: number): NodeBuffer;
  indexOf(byte: number, start?: number): number;
  indexOf(text: string, start: number, encoding: 'latin1'): number;
  ucs2Slice(start: number, end: number): string;
  ucs2Write(text: string, offset: number, length: number): number;
}

/** A Buffer over the memory, where the runtime has one with those methods. */
export function nodeBuffer(memory: ArrayBufferLike): NodeBuffer | undefined {
  const buffer = globalThis.Buffer?.from(memory) as unknown as Partial<NodeBuffer> | undefined;
  return buffer?.utf8Slice && buffer.latin1Slice && buffer.ucs2Slice && buffer.ucs2Write
    ? (buffer as NodeBuffer)
    : undefined;
}
