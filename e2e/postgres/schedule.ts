import { seededRandom } from '../../runtime/threads/seeded-random.ts';

export const CONNECTIONS = [0, 1, 2];

export const SCHEMA = [
  'create table author (id int8 primary key, version int4 not null, name varchar(9) unique)',
  'create table book (id bigserial primary key, author_id int8 not null references author, title varchar(9) unique, sold int4 not null)',
];

export const FIRST_ROWS = [
  "insert into author values (1, 0, 'a'), (2, 0, 'b'), (3, 0, 'c')",
  "insert into book (author_id, title, sold) values (1, 'p', 0), (2, 'q', 0), (2, 'r', 1)",
];

const LAST_ROWS = ['select * from author order by id', 'select * from book order by id'];

export interface Step {
  readonly connection: number;
  readonly sql: string;
}

/** A step as the server played it. */
export interface PlayedStep extends Step {
  /** It was cut short as soon as it waited. */
  readonly timesOut: boolean;
}

/** A statement's rows, its count, or its SQLSTATE. */
export type Answer = readonly (readonly (string | null)[])[] | number | string;

/** For each connection after one step: its answer, for whom it waits, or null when nothing has happened to it. */
export type Standing = (Answer | null)[];

export function waitingFor(connection: number | undefined): string {
  return `waits for ${connection}`;
}

/** Thirty statements on a few rows, and then the end of every transaction. */
export function scheduleOf(seed: number): Step[] {
  const random = seededRandom(seed);
  const below = (limit: number): number => Math.floor(random() * limit);
  const id = (): number => 1 + below(4);
  const letter = (letters: string): string => `'${letters[below(letters.length)]}'`;
  let lastAuthor = 3;
  const statements = [
    () => `select * from ${below(2) ? 'author' : 'book'} order by id`,
    () => `update author set version = version + 1 where id = ${id()} and version = ${below(2)}`,
    () => `update author set name = ${letter('abcde')} where id = ${id()}`,
    () => `update book set sold = sold + 1 where id = ${id()}`,
    () => `update book set sold = sold + 1 where sold = ${below(2)}`,
    () => `update book set author_id = ${id()} where id = ${id()}`,
    () => `insert into author values (${++lastAuthor}, 0, ${letter('abcdefg')})`,
    () => `insert into book (author_id, title, sold) values (${id()}, ${letter('pstu')}, 0)`,
    () => `delete from ${below(2) ? 'author' : 'book'} where id = ${id()}`,
    () =>
      `select * from author where id = ${id()} for ${['update', 'update', 'share', 'update nowait'][below(4)]}`,
    () =>
      `select * from book where sold = ${below(2)} order by id for update${below(4) ? '' : ' skip locked'}`,
    () => (below(2) ? 'savepoint s' : 'rollback to s'),
    () => ['commit', 'commit', 'rollback'][below(3)] ?? '',
  ];

  const open = new Set<number>();
  const steps = Array.from({ length: 30 }).flatMap((): Step[] => {
    const connection = below(CONNECTIONS.length);
    const sql = statements[below(statements.length)]?.() ?? '';
    const begins = !open.has(connection) && below(6) > 0;
    if (begins) open.add(connection);
    if (sql === 'commit' || sql === 'rollback') open.delete(connection);
    return [...(begins ? ['begin'] : []), sql].map((text) => ({ connection, sql: text }));
  });
  const endings = CONNECTIONS.map((connection) => ({ connection, sql: 'commit' }));
  return [...steps, ...endings, ...endings, ...endings, ...LAST_ROWS.map((sql) => ({ connection: 0, sql }))];
}
