import { afterAll, expect, test } from 'vitest';
import { loadDataFolder, loadEngine } from '../../src/cli/postgres-files.ts';
import { startEngine } from './engine.ts';
import { OID, untyped, Wire } from './wire.ts';

const engine = await startEngine({ ...(await loadEngine()), dataFolder: await loadDataFolder() });
afterAll(() => engine.close());
const wire = new Wire(engine);

test.each([
  ['nothing', null],
  ['an empty text', ''],
  ['letters beyond ASCII', 'Brontë 📚'],
  ['a byte order mark', '\uFEFFDune'],
  ['more than its buffers hold', 'é'.repeat(200_000)],
])('carries %s there and back', (_, text) => {
  expect(wire.query('select $1::text, 1', [untyped(text)]).rows).toEqual([[text, '1']]);
});

test('tells the columns and counts the rows', () => {
  expect(wire.query('select generate_series(1, 12) as "größe"', [])).toMatchObject({
    columns: [{ name: 'größe', oid: OID.int4, tableOid: 0, columnNumber: 0 }],
    count: 12,
  });
});

test('throws an error with its fields, and goes on working', () => {
  wire.command('begin; create table book (id int8 primary key)');
  expect(() => wire.query('insert into book values (1), (1)', [])).toThrow(
    expect.objectContaining({
      code: '23505',
      detail: 'Key (id)=(1) already exists.',
      hint: null,
      constraint: 'book_pkey',
    }),
  );
  expect(wire.isInTransaction).toBe(true);
  wire.command('rollback');
  expect(wire.isInTransaction).toBe(false);
});

test('a statement is planned for its values however often it is sent', () => {
  const sql = 'select $1::int4';
  for (let value = 0; value < 20; value++) {
    expect(wire.query(sql, [untyped(`${value}`)]).rows).toEqual([[`${value}`]]);
    const plans = wire.command(`select generic_plans from pg_prepared_statements where statement = '${sql}'`);
    expect(plans.rows).toEqual([['0']]);
  }
});

test('a statement that Postgres has refused is sent in full again', () => {
  const insert = () => wire.query('insert into shelf values ($1)', [untyped('1')]);
  expect(insert).toThrow(/does not exist/);
  wire.command('create table shelf (id int8)');
  expect(insert().count).toBe(1);
});

test('a stack that overflows at any point of a request leaves no part of it behind', () => {
  function askAtTheLimit() {
    try {
      return askAtTheLimit();
    } catch {
      return wire.query('select $1::text', [untyped('Dune')]).rows;
    }
  }
  wire.begin(true);
  expect(askAtTheLimit()).toEqual([['Dune']]);
  expect(wire.command('show transaction_read_only').rows).toEqual([['on']]);
  wire.command('rollback');
});

test('Postgres holds only so many statements', () => {
  for (let number = 0; number < 300; number++)
    expect(wire.query(`select $1::int4 + ${number}`, [untyped('0')]).rows).toEqual([[`${number}`]]);
  expect(wire.command('select from pg_prepared_statements').count).toBeLessThan(100);
});
