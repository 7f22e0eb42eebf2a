/** Bytes in memory that grows as they are added, and is kept when they are cleared. */
export class ByteBuffer {
  length = 0;
  /** Growing replaces it, so take it after `reserve`. */
  view = new DataView(new ArrayBuffer(64));
  private store = new Uint8Array(this.view.buffer);

  /** Good until the buffer next changes. */
  get bytes(): Uint8Array {
    return this.store.subarray(0, this.length);
  }

  /** Adds room for `count` bytes, and returns where it starts. */
  reserve(count: number): number {
    const at = this.length;
    if (at + count > this.store.length) this.grow(2 * (at + count));
    this.length += count;
    return at;
  }

  append(bytes: Uint8Array): void {
    const at = this.reserve(bytes.length);
    this.store.set(bytes, at);
  }

  dropFirst(count: number): void {
    this.store.copyWithin(0, count, this.length);
    this.length -= count;
  }

  u16(value: number): void {
    if (value > 0xffff) throw new RangeError(`${value} does not fit a 16-bit field of CORSIM's binary files.`);
    const at = this.reserve(2);
    this.view.setUint16(at, value, true);
  }

  u32(value: number): void {
    const at = this.reserve(4);
    this.view.setUint32(at, value, true);
  }

  f32(value: number): void {
    const at = this.reserve(4);
    this.view.setFloat32(at, value, true);
  }

  words(values: readonly number[]): void {
    const at = this.reserve(2 * values.length);
    const { view } = this;
    for (let i = 0; i < values.length; i++) view.setUint16(at + 2 * i, values[i], true);
  }

  private grow(capacity: number): void {
    const store = new Uint8Array(capacity);
    store.set(this.bytes);
    this.store = store;
    this.view = new DataView(store.buffer);
  }
}
