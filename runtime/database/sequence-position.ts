import type { Postgres } from './postgres.ts';
import { tableOf, verbOf } from './sql-text.ts';
import { untyped, type Wire } from './wire.ts';

interface Position {
  readonly value: bigint;
  readonly isDrawn: boolean;
}

/** Lets an insert that is tried several times draw the same id each time. */
export class SequencePosition {
  private start: Position | null = null;

  private constructor(
    private readonly wire: Wire,
    private readonly sequence: string,
  ) {}

  static usedBy(sql: string, { tables, wire }: Postgres): SequencePosition | null {
    if (verbOf(sql) !== 'insert') return null;
    const sequence = /\bnextval\s*\('(\w+)'\)/i.exec(sql)?.[1] ?? tables.get(tableOf(sql) ?? '')?.sequence;
    return sequence ? new SequencePosition(wire, sequence) : null;
  }

  replay<T>(insert: () => T): T {
    const now = this.read();
    const start = (this.start ??= now);
    if (start === now) return insert();
    this.moveTo(start);
    try {
      return insert();
    } finally {
      if (this.read().value <= now.value) this.moveTo(now);
    }
  }

  private read(): Position {
    const [[value, isCalled] = []] = this.wire.command(
      `select last_value, is_called from ${this.sequence}`,
    ).rows;
    return { value: BigInt(value ?? 0), isDrawn: isCalled === 't' };
  }

  private moveTo({ value, isDrawn }: Position): void {
    this.wire.query('select setval($1, $2, $3)', [this.sequence, `${value}`, `${isDrawn}`].map(untyped));
  }
}
