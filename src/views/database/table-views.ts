import type { Row } from '../../../runtime/trace/images.ts';
import type { TransactionState } from '../../../runtime/trace/state/database-state.ts';
import type { TableRows } from '../../../runtime/trace/state/table-rows.ts';
import type { Tone } from '../../ui/tone.ts';
import type { Moment } from '../moment.ts';

export interface RowView {
  readonly key: string;
  readonly row: Row;
  /** `unseen` is a row that only the transaction beside this view has. */
  readonly fate: 'same' | 'added' | 'updated' | 'removed' | 'unseen';
  readonly old?: Row;
  /** An open transaction has written it, so any other writer would have to wait. */
  readonly isLocked?: boolean;
}

/** One table as one party sees it. Every view of a table lists the same keys, so that they line up. */
export interface TableView {
  readonly viewer: string;
  readonly tone: Tone;
  readonly rows: readonly RowView[];
}

/** A table as a transaction sees it and as everyone else does; with no transaction open, the latter alone. */
export function viewsOf(table: string, moment: Moment): TableView[] {
  const { before, after } = moment;
  const committed = after.database.committed.get(table);
  const committedBefore = before.database.committed.get(table);
  if (!committed || !committedBefore) return [];

  const writers = [...after.database.transactions.values()].filter(({ changes }) => changes.length > 0);
  const locked = lockedKeys(committed, writers);
  const transaction = featuredTransaction(moment, writers);
  const publicView = (viewer: string, rows: RowView[]): TableView => ({
    // A writer that is not drawn sees something else again.
    viewer: writers.some(({ id }) => id !== transaction?.id) ? 'committed' : viewer,
    tone: 'done',
    rows: rows.map((row) => ({ ...row, isLocked: locked.has(row.key) })),
  });
  if (!transaction) return [publicView('everyone sees', compare(committedBefore, committed))];

  const own = seenBy(transaction, committed);
  const view: TableView = after.database.transactions.has(transaction.id)
    ? { viewer: `transaction ${transaction.id} sees`, tone: 'transaction', rows: compare(committed, own) }
    : {
        viewer: `transaction ${transaction.id} is undone`,
        tone: 'failed',
        rows: compare(own, committed, committed),
      };
  const others = view.rows.map(({ key, row }): RowView => {
    const visible = committed.byKey.get(key);
    return visible ? { key, row: visible, fate: 'same' } : { key, row, fate: 'unseen' };
  });
  return [view, publicView('everyone else sees', others)];
}

/** The current transaction; but while it has written nothing it sees what everyone sees, and a writer is drawn instead. */
function featuredTransaction(
  { event, before, after }: Moment,
  writers: readonly TransactionState[],
): TransactionState | undefined {
  const current = after.database.transactionAt(event) ?? before.database.transactionAt(event);
  const featured = current?.changes.length ? current : (writers.at(-1) ?? current);
  return event.kind === 'commit' && featured === current ? undefined : featured;
}

function seenBy({ changes }: TransactionState, committed: TableRows): TableRows {
  const rows = committed.copy();
  for (const change of changes) if (change.table === rows.schema.name) rows.apply(change);
  return rows;
}

function lockedKeys(committed: TableRows, transactions: TransactionState[]): Set<string> {
  const written = transactions.flatMap((transaction) => {
    const own = seenBy(transaction, committed);
    return [...committed.byKey].filter(([key, row]) => own.byKey.get(key) !== row);
  });
  return new Set(written.map(([key]) => key));
}

/** The rows of `leader` keep their places, and the others follow. */
function compare(from: TableRows, to: TableRows, leader = from): RowView[] {
  const everyRow = [...new Map([...leader.byKey, ...from.byKey, ...to.byKey])];
  return everyRow.map(([key, row]) => {
    const old = from.byKey.get(key);
    if (!old) return { key, row, fate: 'added' };
    if (!to.byKey.has(key)) return { key, row, fate: 'removed' };
    return old === row ? { key, row, fate: 'same' } : { key, row, old, fate: 'updated' };
  });
}
