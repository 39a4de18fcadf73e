import { describe, expect, test } from 'vitest';
import { runScript } from './run-script.ts';

const run = (text) => runScript({ path: 'test.groovy', text });

describe('what only Flushpoint lacks is unsupported, and cannot be caught', () => {
  test.each([
    ['a method', '[1].subsequences()'],
    ['an overload', '"a".regionMatches(0, "a", 0, 1)'],
    ['a static method', 'Collections.rotate([1], 1)'],
    ['a property', 'String.classLoader'],
    ['a constant', 'Calendar.ERA'],
    ['a class that needs no import', 'new FileReader("a")'],
    ['a file by its path', 'new File("a")'],
    ['a path taken as a file', '"a" as File'],
    ['bytes written to a file', 'File.createTempFile("abc", null) << "a".bytes'],
    ['a stream written to a file', 'File.createTempFile("abc", null) << new StringReader("a")'],
    ['a class of a well-known library', 'org.apache.commons.lang3.StringUtils.isBlank("")'],
    ['a static method of an interface', 'java.util.stream.Stream.ofNullable(1)'],
    ['the network', '"https://example.org".toURL().text'],
    ['a time zone by its abbreviation', 'TimeZone.getTimeZone("PST")'],
    ['a change through a view', '[1, 2].subList(0, 1).add(3)'],
  ])('%s', (_, code) => {
    expect(run(`try {\n${code}\n} catch (Throwable t) {}`).faults).toMatchObject([
      { kind: 'unsupported', at: { line: 2 } },
    ]);
  });

  test.each([
    ['an annotation', '@groovy.transform.AutoClone class A {}'],
    ['a member of an annotation', '@groovy.transform.ToString(useGetters = false) class A {}'],
    ['a superclass', 'class A extends ArrayList {}'],
  ])('%s', (_, code) => {
    expect(run(code).faults).toMatchObject([{ kind: 'unsupported', at: { line: 1 } }]);
  });

  test('a method that may come from a static import', () => {
    expect(run('import static org.apache.commons.lang3.StringUtils.*\nisBlank("")').faults).toMatchObject([
      { kind: 'unsupported', at: { line: 2 } },
    ]);
  });

  test('an import is harmless until it is used', () => {
    const outcome = run('import java.nio.file.Files\nprint "ran"\nFiles.exists(null)');
    expect(outcome).toMatchObject({ output: 'ran', faults: [{ kind: 'unsupported', at: { line: 3 } }] });
  });
});

test('a method that Groovy lacks too is an exception with suggestions', () => {
  const { text } = run('[1].colect { it }').exception;
  expect(text).toMatch(/^groovy\.lang\.MissingMethodException: /);
  expect(text).toContain('Possible solutions: collect(groovy.lang.Closure)');
});

test.each([
  ['new Bok()', 'unable to resolve class Bok'],
  ['import shop.Missing', 'unable to resolve class shop.Missing'],
  ['def a; def a', 'already contains a variable of the name a'],
  ['final a = 1; a = 2', 'declared final'],
  ['[1].each { break }', 'only allowed inside loops'],
  ['class A extends A {}', 'Cyclic inheritance'],
  ['class A implements Runnable {}', "'run' must be implemented"],
  ['class A { def f() {}; def f() {} }', 'Repetitive method'],
  ['abstract class A {}; new A()', 'abstract class'],
  ['class A { int n; static f() { n } }', 'static scope'],
])('%s does not compile', (code, message) => {
  expect(run(code)).toMatchObject({
    output: '',
    faults: [{ kind: 'compile', message: expect.stringContaining(message) }],
  });
});
