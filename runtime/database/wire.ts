import { protocol, type PGlite } from '@electric-sql/pglite';

const { serialize, messages } = protocol;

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

/** Postgres refused a statement. */
export class SqlError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly detail: string | null = null,
    readonly hint: string | null = null,
    readonly constraint: string | null = null,
    /** What Postgres was doing, such as "while updating tuple (0,1) in relation "book"". */
    readonly where: string | null = null,
  ) {
    super(message);
  }
}

/** Speaks Postgres' protocol to PGlite without a promise in between, so that a run never has to wait. */
export class Wire {
  private readonly parser: InstanceType<typeof protocol.Parser> = new protocol.Parser();

  /** A transaction block is open. */
  isInTransaction: boolean = false;
  /** How many transactions are prepared, and neither committed nor rolled back. */
  preparedCount: number = 0;

  constructor(private readonly engine: PGlite) {}

  /** Runs one or more statements of our own. */
  command(sql: string): Reply {
    return this.exchange([serialize.query(sql)]);
  }

  /** Runs exactly one statement, with `$1`, `$2`, … for its parameters. */
  query(sql: string, parameters: readonly Parameter[]): Reply {
    return this.exchange([...statement(sql, parameters), serialize.sync()]);
  }

  /** Runs statements in one transaction, which is quicker than one for each. */
  batch(statements: readonly string[]): void {
    this.exchange([...statements.flatMap((sql) => statement(sql, [])), serialize.sync()]);
  }

  private exchange(request: readonly Uint8Array[]): Reply {
    requireStack(STACK_FOR_POSTGRES);
    const reply: Reply = { columns: [], rows: [], count: 0, notices: [] };
    const errors: SqlError[] = [];
    const onRawData = (bytes: Uint8Array): void =>
      this.parser.parse(bytes.slice(), (message) => {
        this.follow(message);
        receive(message, reply, errors);
      });
    // With nothing to sync, this finishes before it returns. Its synchronous twin keeps every reply for ever.
    void this.engine.execProtocolRawStream(concatenate(request), { syncToFs: false, onRawData });
    if (errors[0]) throw errors[0];
    return reply;
  }

  private follow(message: object): void {
    if (message instanceof messages.ReadyForQueryMessage) this.isInTransaction = message.status !== 'I';
    else if (message instanceof messages.CommandCompleteMessage)
      this.preparedCount += PREPARED_CHANGES.get(message.text) ?? 0;
  }
}

function statement(sql: string, parameters: readonly Parameter[]): Uint8Array[] {
  return [
    serialize.parse({ text: sql, types: parameters.map((parameter) => parameter.oid) }),
    serialize.bind({ values: parameters.map((parameter) => parameter.text) }),
    serialize.describe({ type: 'P' }),
    serialize.execute(),
  ];
}

/** PGlite swallows a stack overflow and is broken afterwards, so the overflow has to come before the call. */
function requireStack(frames: number): number {
  return frames === 0 ? 0 : requireStack(frames - 1) + 1;
}

function receive(message: object, reply: Reply, errors: SqlError[]): void {
  if (message instanceof messages.DataRowMessage) {
    reply.rows.push(message.fields);
  } else if (message instanceof messages.RowDescriptionMessage) {
    reply.columns = message.fields.map((field) => ({
      name: field.name,
      oid: field.dataTypeID,
      tableOid: field.tableID,
      columnNumber: field.columnID,
    }));
  } else if (message instanceof messages.CommandCompleteMessage) {
    reply.count = Number(/\d+$/.exec(message.text)?.[0] ?? 0);
  } else if (message instanceof messages.NoticeMessage) {
    reply.notices.push(message.message ?? '');
  } else if (message instanceof messages.DatabaseError) {
    errors.push(
      new SqlError(
        message.code ?? 'XX000',
        message.message,
        message.detail,
        message.hint,
        message.constraint,
        message.where,
      ),
    );
  }
}

function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
