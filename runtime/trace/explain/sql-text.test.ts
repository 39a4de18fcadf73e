import { expect, test } from 'vitest';
import { shortSql, sqlWithValues } from './sql-text.ts';

test('parameters are written in their places, and quoted text is left alone', () => {
  const statement = {
    sql: "insert into t values ('?', ?, ?, ?, ?)",
    parameters: ['1.50', "O'Neil?", null, 'true'],
  };
  expect(sqlWithValues(statement)).toBe("insert into t values ('?', 1.50, 'O''Neil?', null, true)");
});

test.each([
  ['select t.id, t.seat from ticket t where t.seat=? limit 1', "select … from ticket where seat='A' limit 1"],
  ['select count(*) from seat s', 'select count(*) from seat'],
  ['select id from seat where id=1', 'select id from seat where id=1'],
  [
    'select b.id, a.id from book b inner join author a on b.author_id=a.id',
    'select … from book b inner join author a on b.author_id=a.id',
  ],
])('%s is shortened to %s', (sql, short) => {
  expect(shortSql({ sql, parameters: ['A'] })).toBe(short);
});
