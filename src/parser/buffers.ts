/** A copy with twice the room. */
export function grown<Buffer extends Uint8Array | Int32Array>(buffer: Buffer): Buffer {
  const larger = new (buffer.constructor as new (length: number) => Buffer)(buffer.length * 2);
  larger.set(buffer);
  return larger;
}
