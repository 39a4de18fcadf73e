import { GrowingBytes } from './growing-bytes.ts';
import { NULL_LENGTH } from './request-writer.ts';
import { SqlError } from './sql-error.ts';
import type { Reply, ResultColumn, ResultRow } from './wire.ts';

/** All that Postgres has answered to one request. */
export interface Answer {
  readonly reply: Reply;
  /** The first one. */
  error: SqlError | null;
  /** What each statement says at its end, such as `INSERT 0 1`. */
  readonly tags: string[];
  isInTransaction: boolean;
}

/** The size, the modifier and the format of a column's type. */
const UNREAD_COLUMN_BYTES = 8;

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Reads the messages of Postgres' protocol that the server sends, and decodes only what is needed. */
export class ReplyReader extends GrowingBytes {
  private place: number = 0;

  read(): Answer {
    const reply: Reply = { columns: [], rows: [], count: 0, notices: [] };
    const answer: Answer = { reply, error: null, tags: [], isInTransaction: false };
    for (this.place = 0; this.place < this.length;) {
      const type = this.letter();
      const end = this.place + this.int32();
      this.message(type, answer);
      this.place = end;
    }
    reply.count = Number(/\d+$/.exec(answer.tags.at(-1) ?? '')?.[0] ?? 0);
    return answer;
  }

  private message(type: string, answer: Answer): void {
    const { reply } = answer;
    if (type === 'D') reply.rows.push(this.dataRow());
    else if (type === 'T') reply.columns = this.rowDescription();
    else if (type === 'C') answer.tags.push(this.terminatedText());
    else if (type === 'N') reply.notices.push(this.field('M') ?? '');
    else if (type === 'E') answer.error ??= this.errorResponse();
    else if (type === 'Z') answer.isInTransaction = this.letter() !== 'I';
  }

  private dataRow(): ResultRow {
    const row: (string | null)[] = [];
    for (let left = this.int16(); left > 0; left--) {
      const length = this.int32();
      row.push(length === NULL_LENGTH ? null : this.text(length));
    }
    return row;
  }

  private rowDescription(): ResultColumn[] {
    const columns: ResultColumn[] = [];
    for (let left = this.int16(); left > 0; left--) {
      const name = this.terminatedText();
      const tableOid = this.int32();
      const columnNumber = this.int16();
      columns.push({ name, oid: this.int32(), tableOid, columnNumber });
      this.place += UNREAD_COLUMN_BYTES;
    }
    return columns;
  }

  private errorResponse(): SqlError {
    const [code, message, detail, hint, constraint, where] = [...'CMDHnW'].map((type) => this.field(type));
    return new SqlError(code ?? 'XX000', message ?? '', detail, hint, constraint, where);
  }

  /** Looks up one field of a notice or an error, and stays at the start of its fields. */
  private field(wanted: string): string | null {
    const start = this.place;
    let found: string | null = null;
    while (found === null && this.bytes[this.place] !== 0) {
      if (this.letter() === wanted) found = this.terminatedText();
      else this.place = this.bytes.indexOf(0, this.place) + 1;
    }
    this.place = start;
    return found;
  }

  private letter(): string {
    return String.fromCharCode(this.view.getUint8(this.pass(1)));
  }

  private int16(): number {
    return this.view.getInt16(this.pass(2));
  }

  private int32(): number {
    return this.view.getInt32(this.pass(4));
  }

  private terminatedText(): string {
    const text = this.text(this.bytes.indexOf(0, this.place) - this.place);
    this.pass(1);
    return text;
  }

  private text(length: number): string {
    return decoder.decode(this.bytes.subarray(this.pass(length), this.place));
  }

  /** Moves on, and gives the place from where. */
  private pass(count: number): number {
    this.place += count;
    return this.place - count;
  }
}
