import type { Row } from '../../images.ts';
import { reportOf } from '../../report.ts';
import { TraceIndex } from '../../state/trace-index.ts';
import type { Trace } from '../../trace.ts';
import type { Order } from '../turns.ts';

export interface OutcomeResponse {
  readonly name: string;
  /** Null for a request that never got its answer. */
  readonly status: number | null;
  /** Null also for the container's error page. */
  readonly body: string | null;
  readonly location: string | null;
  /** The class of the exception, if any. It does not tell outcomes apart. */
  readonly exception: string | null;
}

/** How a run has ended, as far as anyone outside can see. */
export interface Ending {
  readonly responses: readonly OutcomeResponse[];
  readonly tables: Readonly<Record<string, readonly Row[]>>;
  /** Why the run had to be stopped, as when its threads wait for each other for ever. */
  readonly stopped: string | null;
}

export interface RaceOutcome extends Ending {
  /** How many of the orders that differ end this way. */
  readonly count: number;
  /** Some order in which the requests run one after the other ends this way. */
  readonly serial: boolean;
  /** Of those that were tried, the one with the fewest switches. */
  readonly order: Order;
}

/** GORM's timestamps say only how long somebody slept. */
const TIMESTAMPS = ['date_created', 'last_updated'];

export function endingOf(trace: Trace): Ending {
  const index = new TraceIndex(trace);

  const responses = index.requests.map((request): OutcomeResponse => {
    const { status = null, body = null, location = null, exception } = index.responseTo(request) ?? {};
    return { name: request.name, status, body, location, exception: exception?.[0]?.class ?? null };
  });
  const tables = Object.entries(reportOf(trace).tables).map(([name, rows]) => [name, rows.toSorted(byText)]);
  return { responses, tables: Object.fromEntries(tables), stopped: trace.faults[0]?.message ?? null };
}

export function identityOf({ responses, tables, stopped }: Ending): string {
  const answers = responses.map(({ status, body, location }) => [status, body, location]);
  return JSON.stringify([answers, tables, stopped !== null], (key, value: unknown) =>
    TIMESTAMPS.includes(key) ? undefined : value,
  );
}

export function shorterOf(one: Order, other: Order): Order {
  return (switchesIn(other) - switchesIn(one) || other.length - one.length) < 0 ? other : one;
}

function switchesIn(order: Order): number {
  return order.filter((key, index) => key !== order[index - 1]).length;
}

const COLLATOR = new Intl.Collator('en', { numeric: true });

function byText(one: Row, other: Row): number {
  return COLLATOR.compare(JSON.stringify(one), JSON.stringify(other));
}
