import type { PGlite } from '@electric-sql/pglite';
import { PreparedStatements } from './prepared-statements.ts';
import { ReplyReader } from './reply-reader.ts';
import { RequestWriter, UNNAMED } from './request-writer.ts';

/** In small JavaScript frames. */
const STACK_FOR_POSTGRES = 2000;

const PREPARED_CHANGES: ReadonlyMap<string, number> = new Map([
  ['PREPARE TRANSACTION', 1],
  ['COMMIT PREPARED', -1],
  ['ROLLBACK PREPARED', -1],
]);

/** The Postgres types that cross the wire, by their object ids. `unknown` lets the server choose. */
export const OID = {
  unknown: 0,
  boolean: 16,
  bytea: 17,
  int8: 20,
  int2: 21,
  int4: 23,
  float4: 700,
  float8: 701,
  varchar: 1043,
  date: 1082,
  time: 1083,
  timestamp: 1114,
  timestamptz: 1184,
  numeric: 1700,
  uuid: 2950,
} as const;

export interface Parameter {
  readonly text: string | null;
  readonly oid: number;
}

export function untyped(text: string | null): Parameter {
  return { text, oid: OID.unknown };
}

export interface ResultColumn {
  readonly name: string;
  readonly oid: number;
  /** The table and column that it was read from; 0 for an expression. */
  readonly tableOid: number;
  readonly columnNumber: number;
}

export type ResultRow = readonly (string | null)[];

export interface Reply {
  columns: readonly ResultColumn[];
  readonly rows: ResultRow[];
  /** Rows returned or changed. */
  count: number;
  readonly notices: string[];
}

/** Speaks Postgres' protocol to PGlite without a promise in between, so that a run never has to wait. */
export class Wire {
  private readonly request: RequestWriter = new RequestWriter();
  private readonly response: ReplyReader = new ReplyReader();
  readonly statements: PreparedStatements = new PreparedStatements();
  private unsentBegin: string | null = null;

  /** A transaction block is open. */
  isInTransaction: boolean = false;
  /** How many transactions are prepared, and neither committed nor rolled back. */
  preparedCount: number = 0;

  constructor(private readonly engine: PGlite) {}

  /** As with a JDBC driver, it travels with the next statement. */
  begin(isReadOnly: boolean): void {
    this.unsentBegin = isReadOnly ? 'begin read only' : 'begin';
    this.isInTransaction = true;
  }

  /** Runs one or more statements of our own. */
  command(sql: string): Reply {
    this.startRequest();
    this.request.simpleQuery(sql);
    return this.exchange();
  }

  /** Runs exactly one statement, with `$1`, `$2`, … for its parameters. */
  query(sql: string, parameters: readonly Parameter[]): Reply {
    this.startRequest();
    const prepared = this.statements.find(sql, parameters);
    const name = prepared?.name ?? UNNAMED;
    if (!prepared || prepared.isDue) this.request.prepare(name, sql, parameters);
    this.request.run(name, parameters);
    this.request.sync();
    let reply: Reply | undefined;
    try {
      return (reply = this.exchange());
    } finally {
      prepared?.noteUse(reply !== undefined);
    }
  }

  /** Runs statements in one transaction, which is quicker than one for each. */
  batch(statements: readonly string[]): void {
    this.startRequest();
    for (const sql of statements) {
      this.request.prepare(UNNAMED, sql, []);
      this.request.run(UNNAMED, []);
    }
    this.request.sync();
    this.exchange();
  }

  private startRequest(): void {
    requireStack(STACK_FOR_POSTGRES);
    this.request.clear();
    if (this.unsentBegin !== null) this.request.simpleQuery(this.unsentBegin);
    this.unsentBegin = null;
  }

  private exchange(): Reply {
    const { engine, request, response } = this;
    response.clear();
    // With nothing to sync, this finishes before it returns. Its synchronous twin keeps every reply for ever.
    void engine.execProtocolRawStream(request.content, {
      syncToFs: false,
      onRawData: (bytes) => response.append(bytes),
    });
    const { reply, error, tags, isInTransaction } = response.read();
    this.isInTransaction = isInTransaction;
    for (const tag of tags) this.preparedCount += PREPARED_CHANGES.get(tag) ?? 0;
    if (error) throw error;
    return reply;
  }
}

/** PGlite swallows a stack overflow and is broken afterwards, so the overflow has to come before the call. */
function requireStack(frames: number): number {
  return frames === 0 ? 0 : requireStack(frames - 1) + 1;
}
