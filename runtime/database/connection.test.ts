import { afterAll, beforeEach, expect, test } from 'vitest';
import { loadDataFolder, loadEngine } from '../../src/cli/postgres-files.ts';
import { Scheduler } from '../threads/scheduler.ts';
import { Recorder } from '../trace/recorder.ts';
import { Database } from './database.ts';
import { Postgres } from './postgres.ts';

const postgres = await Postgres.open({ ...(await loadEngine()), dataFolder: await loadDataFolder() });
afterAll(() => postgres.close());

let recorder, scheduler, first, second;

beforeEach(() => {
  postgres.prepare(['create table book (id int8, title varchar(40), primary key (id))']);
  recorder = new Recorder(() => null);
  scheduler = new Scheduler(recorder);
  const database = new Database(postgres, recorder, scheduler);
  [first, second] = [database.connect(), database.connect()];
  run(first, "insert into book values (1, 'Dune')");
});

function run(connection, sql, ...values) {
  const parameters = values.map((text) => ({ text, oid: 0 }));
  return drive(connection.execute({ sql, parameters })).rows.flat();
}

function drive(task) {
  let result;
  scheduler.run(
    (function* () {
      result = yield* task;
    })(),
  );
  return result;
}

const titles = (connection) => run(connection, 'select title from book order by id');

test('only its own connection sees what a transaction has written, until it commits', () => {
  first.begin(1, false);
  run(first, "insert into book values (2, 'Emma')");
  run(first, "update book set title = 'Dune II' where id = 1");
  expect(titles(second)).toEqual(['Dune']);
  expect(titles(first)).toEqual(['Dune II', 'Emma']);
  expect(titles(second)).toEqual(['Dune']);
  drive(first.commit([]));
  expect(titles(second)).toEqual(['Dune II', 'Emma']);
});

test('a lock is still held after its transaction was parked and rebuilt', () => {
  first.begin(1, false);
  run(first, 'select id from book for update');
  titles(second);
  titles(first);
  expect(() => run(second, 'delete from book')).toThrow(/would hang for ever/);
});

test('after an error a transaction ignores statements, and its commit is a rollback', () => {
  first.begin(1, false);
  run(first, "insert into book values (2, 'Emma')");
  expect(() => run(first, "insert into book values (1, 'Again')")).toThrow(/duplicate key/);
  expect(() => titles(first)).toThrow(/current transaction is aborted/);
  drive(first.commit([]));
  expect(recorder.events.at(-1)).toMatchObject({ kind: 'rollback', refusedCommit: true });
  expect(titles(second)).toEqual(['Dune']);
});

test('a savepoint survives parking, and going back to it reports the undone rows', () => {
  first.begin(1, false);
  run(first, "insert into book values (2, 'Emma')");
  const savepoint = first.setSavepoint();
  run(first, "insert into book values (3, 'Kim')");
  titles(second);
  drive(first.rollbackToSavepoint(savepoint, []));
  expect(recorder.events.at(-1).changes).toEqual([
    { table: 'book', before: { id: '3', title: 'Kim' }, after: null },
  ]);
  drive(first.commit([]));
  expect(titles(second)).toEqual(['Dune', 'Emma']);
});

test.each(['', ' ', 'a "b", \\c (d)', "?'); drop table book; --", 'שלום\n', null])(
  'captures and rebuilds the value %j',
  (title) => {
    first.begin(1, false);
    run(first, 'update book set title = ?', title);
    expect(recorder.events.at(-1).changes[0].after).toEqual({ id: '1', title });
    titles(second);
    expect(titles(first)).toEqual([title]);
  },
);
