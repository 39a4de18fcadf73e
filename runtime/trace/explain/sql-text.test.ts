import { expect, test } from 'vitest';
import { shortSql, sqlWithValues } from './sql-text.ts';

test('parameters are written in their places, and quoted text is left alone', () => {
  const statement = {
    sql: "insert into t values ('?', ?, ?, ?, ?)",
    parameters: ['1.50', "O'Neil?", null, 'true'],
  };
  expect(sqlWithValues(statement)).toBe("insert into t values ('?', 1.50, 'O''Neil?', null, true)");
});

test('a select on one table loses its columns and its alias', () => {
  const sql = 'select book0_.id as id1_0_0_, book0_.title as title2_0_0_ from book book0_ where book0_.id=?';
  expect(shortSql({ sql, parameters: ['1'] })).toBe('select … from book where id=1');
});

test('a count keeps what it selects, and a join its aliases', () => {
  const sql = 'select count(*) as y0_ from book this_ inner join author a1_ on this_.author_id=a1_.id';
  expect(shortSql({ sql, parameters: [] })).toBe(sql);
});
