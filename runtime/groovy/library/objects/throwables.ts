import { classOf } from '../../model/class-of.ts';
import { GroovyArray, listOf } from '../../model/collections.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { nativeMethods } from '../../model/native-method.ts';
import { libraryClass } from '../../model/registry.ts';
import { typed } from '../../model/signature.ts';
import { andThen, type Task } from '../../model/task.ts';
import { type StackEntry, Throwable } from '../../model/throwable.ts';
import { types } from '../../model/types.ts';
import { GroovyObject } from '../../model/value.ts';
import { implement, nothing } from '../implement.ts';
import { textOf } from './text.ts';

class StackTraceElement extends GroovyObject {
  constructor(readonly entry: StackEntry) {
    super();
  }

  get type(): GroovyClass {
    return elementClass;
  }
}

const elementClass = libraryClass('java.lang.StackTraceElement');
const LONGEST_CHAIN = 20;

function fileNameOf({ at }: StackEntry): string {
  return at.file.slice(at.file.lastIndexOf('/') + 1);
}

function describeEntry(entry: StackEntry): string {
  return `${entry.className}.${entry.methodName}(${fileNameOf(entry)}:${entry.at.line})`;
}

/** What `printStackTrace` prints. */
function* stackTraceOf(throwable: Throwable, groovy: Groovy): Task<string> {
  const parts: string[] = [];
  for (let link: Throwable | null = throwable; link && parts.length < LONGEST_CHAIN; link = link.cause) {
    parts.push(
      [yield* groovy.text(link), ...link.stack.map((entry) => `\tat ${describeEntry(entry)}`)].join('\n'),
    );
  }
  return `${parts.join('\nCaused by: ')}\n`;
}

function fill(self: Throwable, message: string | null, cause: Throwable | null): null {
  self.message = message;
  self.cause = cause;
  return null;
}

types.Throwable.allocate = (type) => new Throwable(type);
types.Throwable.constructors.push(
  ...nativeMethods(
    typed<Throwable>()({
      'new()': () => null,
      'new(String | null, Throwable | null?)': (self, [message, cause]) => fill(self, message, cause ?? null),
      'new(Throwable)': (self, [cause], groovy) =>
        andThen(textOf(cause, groovy), (message) => fill(self, message, cause)),
      'new(String | null, Throwable | null, boolean, boolean)': (self, [message, cause]) =>
        fill(self, message, cause),
    }),
  ),
);
types.AssertionError.constructors.push(
  ...types.Throwable.constructors,
  ...nativeMethods(
    typed<Throwable>()({
      'new(Object)': (self, [detail], groovy) =>
        andThen(textOf(detail, groovy), (message) => fill(self, message, null)),
    }),
  ),
);
types.ParseException.constructors.push(
  ...nativeMethods(
    typed<Throwable>()({ 'new(String | null, int)': (self, [message]) => fill(self, message, null) }),
  ),
);

function missingMember(
  self: Throwable,
  kind: 'method' | 'property',
  name: string,
  type: GroovyClass,
  message: string,
): null {
  self.setField(kind, name);
  self.setField('type', type);
  return fill(self, message, null);
}

types.MissingMethodException.constructors.push(
  ...nativeMethods(
    typed<Throwable>()({
      'new(String, Class, Object, boolean?)': function* (self, [name, type, args], groovy) {
        const values = yield* groovy.elementsOf(args);
        const classes = values
          .map((value) => (value === null ? 'null' : classOf(value).simpleName))
          .join(', ');
        const shown = yield* groovy.text(listOf(values));
        return missingMember(
          self,
          'method',
          name,
          type,
          `No signature of method: ${type.name}.${name}() is applicable for argument types: (${classes}) values: ${shown}`,
        );
      },
    }),
  ),
);
types.MissingPropertyException.constructors.push(
  ...types.Throwable.constructors,
  ...nativeMethods(
    typed<Throwable>()({
      'new(String, Class)': (self, [name, type]) =>
        missingMember(self, 'property', name, type, `No such property: ${name} for class: ${type.name}`),
    }),
  ),
);

implement<Throwable>(types.Throwable)({
  'getMessage()': (self) => self.message,
  'getLocalizedMessage()': (self, _, groovy) => groovy.dispatch(self, 'getMessage'),
  'getCause()': (self) => self.cause,
  'initCause(Throwable | null)': (self, [cause]) => fill(self, self.message, cause) ?? self,
  'fillInStackTrace()': (self) => self,
  'addSuppressed(Throwable)': (self, [other]) => nothing(self.suppressed.push(other)),
  'getSuppressed()': (self) => new GroovyArray(types.Throwable, [...self.suppressed]),
  'getStackTrace()': (self) =>
    new GroovyArray(
      elementClass,
      self.stack.map((entry) => new StackTraceElement(entry)),
    ),
  'printStackTrace()': (self, _, groovy) =>
    andThen(stackTraceOf(self, groovy), (text) =>
      nothing(groovy.host.log('error', 'System.err', text.trimEnd())),
    ),
  'printStackTrace(Appendable)': (self, [out], groovy) =>
    andThen(stackTraceOf(self, groovy), (text) => nothing(groovy.dispatch(out, 'append', [text]))),
  'asString()': (self, _, groovy) => stackTraceOf(self, groovy),
  'toString()': function* (self, _, groovy) {
    const message = yield* groovy.invoke(self, 'getLocalizedMessage');
    return message === null ? self.type.name : `${self.type.name}: ${yield* groovy.text(message)}`;
  },
});

implement<Throwable>(types.PowerAssertionError)({
  'toString()': (self) => `Assertion failed: \n\n${self.message}\n`,
});
implement<Throwable>(types.MissingMethodException)({
  'getMethod()': (self) => self.getField('method'),
  'getType()': (self) => self.getField('type'),
});
implement<Throwable>(types.MissingPropertyException)({
  'getProperty()': (self) => self.getField('property'),
  'getType()': (self) => self.getField('type'),
});

implement<StackTraceElement>(elementClass)({
  'getClassName()': ({ entry }) => entry.className,
  'getMethodName()': ({ entry }) => entry.methodName,
  'getFileName()': ({ entry }) => fileNameOf(entry),
  'getLineNumber()': ({ entry }) => entry.at.line,
  'toString()': ({ entry }) => describeEntry(entry),
});
