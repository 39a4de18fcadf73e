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
