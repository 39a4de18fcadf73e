import { expect, test } from 'vitest';
import { runScript } from './run-script.ts';
import { RUNAWAYS } from './runaways.ts';

const run = (text) => runScript({ path: 'test.groovy', text });

test.each(Object.entries(RUNAWAYS))('%s stops at its line', (_, program) => {
  const { faults } = run(`// The program is on the next line.\n${program}`);
  expect(faults).toMatchObject([{ kind: 'limit', at: { file: 'test.groovy', line: 2 } }]);
});

test('a limit passes catch and finally without running them', () => {
  const outcome = run(
    'try { while (true) {} } catch (Throwable t) { print "caught" } finally { print "finally" }',
  );
  expect(outcome).toMatchObject({ output: '', faults: [{ kind: 'limit' }] });
});

test('recursion through closures may go a thousand deep', () => {
  expect(run('def f(n) { n ? [1].sum { f(n - 1) } + 1 : 0 }; print f(1000)')).toEqual({ output: '1000' });
});

test('an exception unwinds a deep recursion', () => {
  const program =
    'def f(n) { try { n ? f(n - 1) : 1 / 0 } finally { depth++ } }; depth = 0; try { f(99) } catch (e) { print depth }';
  expect(run(program)).toEqual({ output: '100' });
});

test.each([
  ['brackets', `${'('.repeat(5000)}1${')'.repeat(5000)}`],
  ['blocks', 'if (a) {'.repeat(5000)],
  ['a chain', `1${' + 1'.repeat(5000)}`],
  ['chains in chains', `${'('.repeat(60)}1${`${'.a'.repeat(400)})`.repeat(60)}`],
  ['a file', ' '.repeat(1_000_001)],
])('too much of %s is a limit', (_, text) => {
  expect(run(text).faults?.[0].kind).toBe('limit');
});
