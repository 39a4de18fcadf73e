import { GrowingBytes } from './growing-bytes.ts';
import type { Parameter } from './wire.ts';

export const UNNAMED = '';
/** Stands for the length of a null, in both directions. */
export const NULL_LENGTH = -1;
const LAST_ASCII = 0x7f;
/** A UTF-16 unit takes at most this many bytes in UTF-8. */
const MOST_BYTES_PER_UNIT = 3;

const encoder = new TextEncoder();

/** Writes the messages of Postgres' protocol that a client sends. PGlite's own writer makes a buffer for each. */
export class RequestWriter extends GrowingBytes {
  /** One or more statements with no parameters. */
  simpleQuery(sql: string): void {
    const start = this.beginMessage('Q');
    this.terminatedText(sql);
    this.endMessage(start);
  }

  /** Exactly one statement. It takes the place of an earlier one of that name. */
  prepare(name: string, sql: string, parameters: readonly Parameter[]): void {
    if (name !== UNNAMED) this.close(name);
    this.parse(name, sql, parameters);
  }

  /** Its parameters and its results are text. */
  run(name: string, parameters: readonly Parameter[]): void {
    this.bind(name, parameters);
    this.describePortal();
    this.execute();
  }

  sync(): void {
    this.endMessage(this.beginMessage('S'));
  }

  private close(name: string): void {
    const start = this.beginMessage('C');
    this.terminatedText(`S${name}`);
    this.endMessage(start);
  }

  private parse(name: string, sql: string, parameters: readonly Parameter[]): void {
    const start = this.beginMessage('P');
    this.terminatedText(name);
    this.terminatedText(sql);
    this.int16(parameters.length);
    for (const { oid } of parameters) this.int32(oid);
    this.endMessage(start);
  }

  private bind(name: string, parameters: readonly Parameter[]): void {
    const binaryFormats = 0;
    const start = this.beginMessage('B');
    this.terminatedText(UNNAMED);
    this.terminatedText(name);
    this.int16(binaryFormats);
    this.int16(parameters.length);
    for (const { text } of parameters) {
      const lengthAt = this.int32(NULL_LENGTH);
      if (text === null) continue;
      const length = this.text(text);
      this.view.setInt32(lengthAt, length);
    }
    this.int16(binaryFormats);
    this.endMessage(start);
  }

  private describePortal(): void {
    const start = this.beginMessage('D');
    this.terminatedText(`P${UNNAMED}`);
    this.endMessage(start);
  }

  private execute(): void {
    const allRows = 0;
    const start = this.beginMessage('E');
    this.terminatedText(UNNAMED);
    this.int32(allRows);
    this.endMessage(start);
  }

  /** Gives the place of the message's length, which is known only at its end. */
  private beginMessage(type: string): number {
    this.byte(type.charCodeAt(0));
    return this.int32(0);
  }

  private endMessage(start: number): void {
    this.view.setInt32(start, this.length - start);
  }

  private byte(value: number): void {
    const place = this.claim(1);
    this.bytes[place] = value;
  }

  private int16(value: number): void {
    const place = this.claim(2);
    this.view.setInt16(place, value);
  }

  /** Gives the place where it stands. */
  private int32(value: number): number {
    const place = this.claim(4);
    this.view.setInt32(place, value);
    return place;
  }

  private terminatedText(text: string): void {
    this.text(text);
    this.byte(0);
  }

  /** Gives its length in bytes. ASCII is copied here, since a call of the encoder costs more than a short text. */
  private text(text: string): number {
    const start = this.claim(text.length * MOST_BYTES_PER_UNIT);
    const { bytes } = this;
    let length = 0;
    for (; length < text.length && text.charCodeAt(length) <= LAST_ASCII; length++)
      bytes[start + length] = text.charCodeAt(length);
    if (length < text.length) length = encoder.encodeInto(text, bytes.subarray(start)).written;
    this.length = start + length;
    return length;
  }
}
