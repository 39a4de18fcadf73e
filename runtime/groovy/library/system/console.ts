import { GroovyList } from '../../model/collections.ts';
import { addConstants } from '../../model/define.ts';
import type { Groovy } from '../../model/groovy.ts';
import { Instance } from '../../model/instance.ts';
import { hashOfPrimitive } from '../../model/key-table.ts';
import { GroovyMap } from '../../model/map.ts';
import { libraryClass } from '../../model/registry.ts';
import { andThen, type Eventually, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import { readOnly } from '../collections/changes.ts';
import { counted, implement, implementStatics, nothing } from '../implement.ts';
import { textOf } from '../objects/text.ts';
import { writerClass } from '../text/buffers.ts';
import { formatText } from '../text/format.ts';

function print(text: Eventually<string>, ending: string, groovy: Groovy): Eventually<null> {
  return andThen(text, (printed) => {
    groovy.spend(20 + printed.length);
    return nothing(groovy.host.print(printed + ending));
  });
}

/** `printf` also takes its arguments as one list. */
function formatted(template: string, args: Value[], groovy: Groovy): Task<string> {
  const [only] = args;
  return formatText(template, args.length === 1 && only instanceof GroovyList ? only.items : args, groovy);
}

implement(types.Object)({
  'print(Object)': (_, [value], groovy) => print(textOf(value, groovy), '', groovy),
  'println(Object?)': (_, [value = ''], groovy) => print(textOf(value, groovy), '\n', groovy),
  'printf(String, Object...)': (_, [template, ...args], groovy) =>
    print(formatted(template, args, groovy), '', groovy),
  'sprintf(String, Object...)': (_, [template, ...args], groovy) => formatted(template, args, groovy),
  'sleep(long)': (_, [milliseconds], groovy) => {
    groovy.spend(100);
    return nothing(groovy.host.sleep(Number(milliseconds)));
  },
});

const printStreamClass = libraryClass('java.io.PrintStream', { superclass: writerClass });
const [standardOutput, standardError] = [new Instance(printStreamClass), new Instance(printStreamClass)];

implement(printStreamClass)({
  'write(String)': (self, [text], groovy) =>
    self === standardOutput
      ? print(text, '', groovy)
      : nothing(groovy.host.log('error', 'System.err', counted(text, groovy).trimEnd())),
});

const PROPERTIES = new Map(
  Object.entries({
    'line.separator': '\n',
    'file.separator': '/',
    'path.separator': ':',
    'file.encoding': 'UTF-8',
    'user.timezone': 'UTC',
    'user.language': 'en',
    'user.country': 'US',
  }),
);

const systemClass = libraryClass('java.lang.System');
addConstants(systemClass, { out: standardOutput, err: standardError });
implementStatics(systemClass)({
  'currentTimeMillis()': (_, __, groovy) => BigInt(groovy.host.now()),
  'currentTimeSeconds()': (_, __, groovy) => BigInt(groovy.host.now()) / 1000n,
  'nanoTime()': (_, __, groovy) => BigInt(groovy.host.now()) * 1_000_000n,
  'lineSeparator()': () => '\n',
  'identityHashCode(Object)': (_, [value], groovy) =>
    value instanceof GroovyObject ? groovy.identityHash(value) : hashOfPrimitive(value),
  'getenv(String?)': (_, [name]) => (name === undefined ? readOnly(new GroovyMap()) : null),
  'getProperty(String, String | null?)': (_, [name, fallback]) => PROPERTIES.get(name) ?? fallback ?? null,
});
