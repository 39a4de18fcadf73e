const USUAL_CAPACITY = 16_384;

/** A buffer that is used again and again, and grows for what does not fit. */
export class GrowingBytes {
  protected bytes: Uint8Array = new Uint8Array(USUAL_CAPACITY);
  protected view: DataView = new DataView(this.bytes.buffer);
  protected length: number = 0;

  /** Valid until the next `clear`. */
  get content(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  clear(): void {
    this.length = 0;
    if (this.bytes.length > USUAL_CAPACITY) this.resize(USUAL_CAPACITY);
  }

  append(more: Uint8Array): void {
    const place = this.claim(more.length);
    this.bytes.set(more, place);
  }

  /** Adds room at the end, and gives its place. It may replace `bytes` and `view`. */
  protected claim(count: number): number {
    const place = this.length;
    if (place + count > this.bytes.length) this.resize(2 * (place + count));
    this.length += count;
    return place;
  }

  private resize(capacity: number): void {
    const bytes = new Uint8Array(capacity);
    bytes.set(this.content);
    this.view = new DataView(bytes.buffer);
    this.bytes = bytes;
  }
}
