import { afterAll, expect, test } from 'vitest';
import { runChecks } from '../../runtime/testing/checks.ts';
import { openNodeRuntime } from '../../src/cli/open-runtime.ts';

const runtime = await openNodeRuntime();
afterAll(() => runtime.close());

const SPEC = 'src/test/groovy/ASpec.groovy';

function play(members, { traits = '', grails = '7' } = {}) {
  const files = {
    'requests.http': '',
    'grails-app/domain/Book.groovy': 'class Book { String title }',
    [SPEC]: `class ASpec extends spock.lang.Specification ${traits} {\n${members}\n}`,
  };
  return runtime.run({ files }, { grails }).trace;
}

test.each([
  ['compile', "def 'a'() { when: 1 }", "'end-of-method' is not allowed here"],
  ['compile', "def 'a'() { then: 1 }", "'then' is not allowed here"],
  ['compile', "def 'a'() { expects: 1 }", 'Unrecognized block label: expects'],
  ['compile', "def n; def 'a'() { expect: n = 1 }", "Did you intend to write '=='"],
  ['compile', "def n; def 'a'() { expect: a; where: a << [n] }", 'Only @Shared and static fields'],
  [
    'compile',
    "def 'a'() { expect: a; where: a | b; 1 | 2 | 3 }",
    'wrong number of elements (3 instead of 2)',
  ],
  ['compile', "def 'a'() { when: 1; then: 1 * send() }", 'Interaction is missing a target'],
  ['unsupported', "def 'a'() { expect: Spy(Book) }", '`Spy`'],
  ['unsupported', "def 'a'() { expect: Mock(Book) }", 'A mock of Book'],
  ['unsupported', "@spock.lang.Timeout(1) def 'a'() { expect: true }", '@spock.lang.Timeout'],
  ['unsupported', "def 'a'() { expect: Book.count() }", 'does not implement `DataTest`'],
  ['unsupported', "def 'a'() { expect: new Book().validate() }", 'does not implement `DataTest`'],
  ['limit', "def 'a'() { when: while (true) {}; then: thrown(Throwable) }", 'steps'],
])('%s: %s', (kind, members, words) => {
  expect(play(members).faults).toMatchObject([
    { kind, message: expect.stringContaining(words), at: { file: SPEC, line: 2 } },
  ]);
});

test('a unit test does not pass Postgres off as the datastore in memory', () => {
  const trace = play("def 'a'() { expect: new Book(title: 'A').save() }", {
    traits: 'implements grails.testing.gorm.DataTest',
  });
  expect(trace.faults).toMatchObject([{ kind: 'unsupported', at: { file: SPEC, line: 2 } }]);
});

test('Grails 2.5 says that it runs no tests', () => {
  const trace = play("def 'a'() { expect: true }", { grails: '2.5' });
  expect(trace.faults).toMatchObject([{ kind: 'unsupported', at: { file: SPEC } }]);
});

test("a failure stands on its condition, is caused by its throw, and reaches a lesson's checks", () => {
  const trace = play("def 'a'() {\nexpect:\n1 > 2 }");
  const result = trace.events.at(-1);
  expect(result).toMatchObject({ kind: 'test-result', outcome: 'failed', at: { line: 4 } });
  expect(trace.events[result.causes[0]].kind).toBe('throw');
  const text = "check('seen') { assert tests*.outcome == ['failed'] && test('a').message.contains('1 > 2') }";
  expect(runChecks({ path: 'check.groovy', text }, trace)).toMatchObject([{ passed: true }]);
});
