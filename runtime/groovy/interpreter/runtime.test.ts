import { expect, test } from 'vitest';
import { createGroovy, defineClass, Facade, listOf, runToEnd, types } from '../index.ts';

const BOOK = `class Book {
  String title
  void rename(String name) { title = name }
  void renameLater(String name) { [name].each { title = it } }
  String outer() { inner() }
  String inner() { 'inner' }
}`;

function setUp(overrides = {}) {
  const host = {
    classes: [],
    print() {},
    log() {},
    now: () => 0,
    *sleep() {},
    random: () => 0,
    ...overrides,
  };
  const groovy = createGroovy(host);
  const [book] = groovy.compile([{ path: 'Book.groovy', text: BOOK }]);
  const start = (text, variables = {}) =>
    groovy.runScript({ path: 'test.groovy', text }, { variables: Object.entries(variables) });
  const run = (text, variables) => runToEnd(groovy.text(runToEnd(start(text, variables))));
  return { groovy, book, start, run };
}

test('a run pauses inside a sort inside a deep recursion, and goes on', () => {
  const { start } = setUp({
    *sleep() {
      yield { reason: 'sleep' };
    },
  });
  const task = start('def f(n) { n ? f(n - 1) : [2, 1].sort { a, b -> sleep(1); a <=> b }.join() }; f(100)');
  expect(task.next()).toEqual({ done: false, value: { reason: 'sleep' } });
  expect(task.next()).toEqual({ done: true, value: '12' });
});

test("a class's own method writes the field, and a closure goes through the setter", () => {
  const writes = [];
  const setters = [];
  const { groovy, book, run } = setUp({
    onFieldWrite: (instance, name) => writes.push(instance.getField(name)),
  });
  groovy.observe(book);
  groovy.beforeSet(book, (_, __, value) => void setters.push(value));
  run("def b = new Book(); b.rename('own'); b.renameLater('closure'); b.title = 'outside'");
  expect(writes).toEqual(['own', 'closure', 'outside']);
  expect(setters).toEqual(['closure', 'outside']);
});

test("an extension beats the GDK's method, and loses to the class's own", () => {
  const { groovy, book, run } = setUp();
  groovy.extend(book, {
    methods: { inner: () => 'extension' },
    statics: { findAll: (type) => type.name },
    staticMethodMissing: (_, name) => (name.startsWith('findBy') ? name : undefined),
  });
  expect(run('[new Book().inner(), Book.findAll(), Book.findByTitle(1)]')).toBe('[inner, Book, findByTitle]');
});

test('a wrapper also runs for a call from the same object', () => {
  const { groovy, book, run } = setUp();
  groovy.around(
    book.methods.find(({ name }) => name === 'inner'),
    function* (_, __, proceed) {
      return `<${yield* proceed()}>`;
    },
  );
  expect(run('new Book().outer()')).toBe('<inner>');
});

test('a facade loads its target only for what it cannot answer itself', () => {
  const { groovy, book, run } = setUp();
  const target = runToEnd(groovy.construct(book));
  let loads = 0;
  class Proxy extends Facade {
    type = defineClass({ name: 'Book$Proxy', extends: book, methods: { 'getId()': () => 7 } });
    *target() {
      loads++;
      return target;
    }
  }
  const proxy = new Proxy();
  expect(run('[proxy.id, proxy instanceof Book, proxy ? 1 : 0, (proxy as Book).is(proxy)]', { proxy })).toBe(
    '[7, true, 1, true]',
  );
  expect(loads).toBe(0);
  run("proxy.title = 'Dune'", { proxy });
  expect([loads, target.getField('title')]).toEqual([1, 'Dune']);
});

test('a lazy collection works as an argument', () => {
  class Bag extends Facade {
    type = defineClass({ name: 'Bag', implements: [types.List] });
    *target() {
      return listOf([1, 2]);
    }
  }
  expect(setUp().run('[[0] + bag, [*bag], bag == [1, 2], "$bag", bag.sum()]', { bag: new Bag() })).toBe(
    '[[0, 1, 2], [1, 2], true, [1, 2], 3]',
  );
});

test('the position is that of the native call, also after its callback', () => {
  const { groovy, book, run } = setUp();
  groovy.extend(book, {
    statics: {
      *lineAfter(_, [callback]) {
        yield* groovy.call(callback);
        return groovy.position.line;
      },
    },
  });
  expect(run('\nBook.lineAfter {\n  "a".size()\n}')).toBe('2');
});

test('the host hears of each throw and catch', () => {
  const events = [];
  const { run } = setUp({
    onThrow: (_, at) => events.push(`throw ${at.line}`),
    onCatch: (_, at) => events.push(`catch ${at.line}`),
  });
  run('try {\n1 / 0\n} catch (e) {}');
  expect(events).toEqual(['throw 2', 'catch 3']);
});

test('what a run adds to a library class ends with the run', () => {
  expect(setUp().run("String.metaClass.shout = { 'A' }; 'a'.shout()")).toBe('A');
  expect(setUp().run("'a'.respondsTo('shout')")).toBe('[]');
});

test('@Slf4j logs to the host under the name of the class', () => {
  const lines = [];
  const { run } = setUp({ log: (...line) => lines.push(line) });
  run(
    "@groovy.util.logging.Slf4j class Job { def go() { [1].each { log.warn 'Step {}', it } } }; new Job().go()",
  );
  expect(lines).toEqual([['warn', 'Job', 'Step 1']]);
});

test('a host that watches variables hears of each value, with the lines on which the name holds', () => {
  const seen = [];
  const { run } = setUp({
    onVariable: ({ name, scope }, value) => seen.push(`${name}=${value} ${scope.line}-${scope.endLine}`),
  });
  run(`def f(a, b = 2) {
    int sum = a
    for (n in [5]) {
      [7].each { sum += it }
    }
  }
  f(1)`);
  expect(seen).toEqual(['a=1 1-6', 'b=2 1-6', 'sum=1 2-6', 'n=5 3-5', 'it=7 4-4', 'sum=8 2-6']);
});
