import type { TraceEvent } from '../events.ts';
import type { RowChange, RowLock, TableSchema } from '../images.ts';
import { TableRows } from './table-rows.ts';

export interface TransactionState {
  readonly id: number;
  readonly name: string;
  readonly thread: number;
  readonly session: number;
  readonly readOnly: boolean;
  readonly suspended: boolean;
  readonly doomed: boolean;
  /** What it has written, which nobody else sees yet. */
  readonly changes: RowChange[];
  /** What it has locked without writing it. */
  readonly locks: RowLock[];
}

/** The committed rows, and what each open transaction has written on top of them. */
export class DatabaseState {
  private constructor(
    readonly committed: ReadonlyMap<string, TableRows>,
    readonly transactions: Map<number, TransactionState>,
  ) {}

  static empty(tables: readonly TableSchema[]): DatabaseState {
    return new DatabaseState(new Map(tables.map((table) => [table.name, new TableRows(table)])), new Map());
  }

  copy(): DatabaseState {
    const committed = new Map([...this.committed].map(([name, rows]) => [name, rows.copy()]));
    const transactions = new Map(
      [...this.transactions].map(([id, open]) => [
        id,
        { ...open, changes: [...open.changes], locks: [...open.locks] },
      ]),
    );
    return new DatabaseState(committed, transactions);
  }

  /** The transaction in which an event happens; none means autocommit. */
  transactionAt(event: TraceEvent): TransactionState | undefined {
    if ('transaction' in event) {
      return event.transaction === null ? undefined : this.transactions.get(event.transaction);
    }
    return [...this.transactions.values()].findLast(
      (open) => open.thread === event.thread && !open.suspended,
    );
  }

  apply(event: TraceEvent): void {
    switch (event.kind) {
      case 'begin': {
        const { transaction: id, name, thread, session, readOnly } = event;
        const started = { id, name, thread, session, readOnly, suspended: false, doomed: false };
        this.transactions.set(id, { ...started, changes: [], locks: [] });
        break;
      }
      case 'suspend':
      case 'resume':
        this.#update(event.transaction, { suspended: event.kind === 'suspend' });
        break;
      case 'doom':
        this.#update(event.transaction, { doomed: true });
        break;
      case 'statement':
        this.#write(this.transactionAt(event), event.changes);
        for (const lock of event.locks ?? []) this.transactionAt(event)?.locks.push(lock);
        break;
      case 'commit':
        this.#commit(this.transactionAt(event)?.changes ?? []);
        this.transactions.delete(event.transaction);
        break;
      case 'rollback':
        this.transactions.delete(event.transaction);
        break;
    }
  }

  #write(transaction: TransactionState | undefined, changes: readonly RowChange[]): void {
    if (transaction) changes.forEach((change) => transaction.changes.push(change));
    else this.#commit(changes);
  }

  #commit(changes: readonly RowChange[]): void {
    for (const change of changes) this.committed.get(change.table)?.apply(change);
  }

  #update(id: number, update: Partial<TransactionState>): void {
    const transaction = this.transactions.get(id);
    if (transaction) this.transactions.set(id, { ...transaction, ...update });
  }
}
