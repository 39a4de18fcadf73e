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
  /** The open transaction that has written or locked it, for which any other writer would have to wait. */
  readonly lockedBy?: number;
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

  const open = [...after.database.transactions.values()];
  const writers = open.filter(({ changes }) => changes.length > 0);
  const holders = lockHolders(committed, open);
  const transaction = featuredTransaction(moment, writers);
  const publicView = (viewer: string, rows: RowView[]): TableView => ({
    // A writer that is not drawn sees something else again.
    viewer: writers.some(({ id }) => id !== transaction?.id) ? 'committed' : viewer,
    tone: 'done',
    rows: holders.size === 0 ? rows : rows.map((row) => ({ ...row, lockedBy: holders.get(row.key) })),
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

/**
 * The transaction of the step's own thread. While that has written nothing it sees what everyone sees,
 * so one that it has suspended is drawn instead, or any writer when the thread is in none.
 */
function featuredTransaction(
  { event, before, after }: Moment,
  writers: readonly TransactionState[],
): TransactionState | undefined {
  const current = after.database.transactionAt(event) ?? before.database.transactionAt(event);
  const featured = current?.changes.length
    ? current
    : (writers.findLast(({ thread }) => !current || thread === event.thread) ?? current);
  return event.kind === 'commit' && featured === current ? undefined : featured;
}

function seenBy({ changes }: TransactionState, committed: TableRows): TableRows {
  const rows = committed.copy();
  for (const change of changes) if (change.table === rows.schema.name) rows.apply(change);
  return rows;
}

/** The transaction that holds each locked row, by the row's key. */
function lockHolders(committed: TableRows, transactions: readonly TransactionState[]): Map<string, number> {
  const holders = new Map<string, number>();
  for (const { id, changes, locks } of transactions) {
    const held = [...changes.map(({ table, before }) => ({ table, key: before })), ...locks];
    for (const { table, key } of held) {
      if (key && table === committed.schema.name) holders.set(committed.keyOf(key), id);
    }
  }
  return holders;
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
