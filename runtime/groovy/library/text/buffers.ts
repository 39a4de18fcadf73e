import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { checkStringLength } from '../../model/limits.ts';
import { libraryClass, libraryInterface } from '../../model/registry.ts';
import { andThen, type Eventually } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import { checkIndex, sliceOf } from '../collections/indices.ts';
import { implement, implementStatics, nothing } from '../implement.ts';
import { javaText, textOf } from '../objects/text.ts';
import { formatText } from './format.ts';
import { reverse } from './gdk-strings.ts';
import { repeat } from './strings.ts';

/** A StringBuilder, StringBuffer or StringWriter. */
export class TextBuffer extends GroovyObject {
  constructor(
    readonly type: GroovyClass,
    public text = '',
  ) {
    super();
  }

  splice(start: number, end: number, inserted: string, groovy: Groovy): this {
    const { text } = this;
    if (start < 0 || start > Math.min(end, text.length)) {
      throw groovy.error(
        types.StringIndexOutOfBoundsException,
        `start ${start}, end ${Math.min(end, text.length)}, length ${text.length}`,
      );
    }
    groovy.spend(start === text.length ? 1 : text.length >> 5);
    this.text = start === text.length ? text + inserted : text.slice(0, start) + inserted + text.slice(end);
    checkStringLength(this.text.length);
    return this;
  }

  append(text: string, groovy: Groovy): this {
    return this.splice(this.text.length, Infinity, text, groovy);
  }
}

const appendableClass = libraryInterface('java.lang.Appendable');
/** A host's subclass needs only `write(String)`: the other methods go through it. */
export const writerClass = libraryClass('java.io.Writer', {
  isAbstract: true,
  interfaces: [appendableClass, types.Closeable],
});
export const stringWriterClass = libraryClass('java.io.StringWriter', { superclass: writerClass });
const builderInterfaces = [types.CharSequence, appendableClass];
export const stringBufferClass = libraryClass('java.lang.StringBuffer', { interfaces: builderInterfaces });
const stringBuilderClass = libraryClass('java.lang.StringBuilder', { interfaces: builderInterfaces });

implementStatics(
  stringBuilderClass,
  stringBufferClass,
  stringWriterClass,
)({
  'new(int?)': (type) => new TextBuffer(type),
  'new(CharSequence)': (type, [text]) => new TextBuffer(type, text),
});

implement<TextBuffer>(
  stringBuilderClass,
  stringBufferClass,
)({
  'toString()': (self) => self.text,
  'append(Object)': (self, [value], groovy) =>
    andThen(typeof value === 'string' ? value : javaText(value, groovy), (text) => self.append(text, groovy)),
  'leftShift(Object)': (self, args, groovy) => groovy.dispatch(self, 'append', args),
  'insert(int, Object)': (self, [index, value], groovy) =>
    andThen(javaText(value, groovy), (text) => self.splice(index, index, text, groovy)),
  'replace(int, int, String)': (self, [start, end, text], groovy) => self.splice(start, end, text, groovy),
  'delete(int, int)': (self, [start, end], groovy) => self.splice(start, end, '', groovy),
  'deleteCharAt(int)': (self, [index], groovy) =>
    self.splice(
      checkIndex(index, self.text.length, groovy, types.StringIndexOutOfBoundsException),
      index + 1,
      '',
      groovy,
    ),
  'setCharAt(int, char)': (self, [index, character], groovy) =>
    nothing(self.splice(index, index + 1, character, groovy)),
  'setLength(int)': (self, [length], groovy) =>
    nothing(
      self.splice(
        Math.min(length, self.text.length),
        Infinity,
        repeat('\0', Math.max(length - self.text.length, 0), groovy),
        groovy,
      ),
    ),
  'reverse()': (self, _, groovy) => self.splice(0, Infinity, reverse(self.text, groovy), groovy),
  'putAt(Range, Object)': (self, [range, value], groovy) => {
    const { from, to } = sliceOf(range, self.text.length, groovy);
    return andThen(textOf(value, groovy), (text) => nothing(self.splice(from, to, text, groovy)));
  },
});

function write(self: Value, value: Value, ending: string, groovy: Groovy): Eventually<Value> {
  return andThen(textOf(value, groovy), (text) =>
    andThen(groovy.dispatch(self, 'write', [text + ending]), () => self),
  );
}

implement(writerClass)({
  'append|leftShift(Object)': (self, [value], groovy) => write(self, value, '', groovy),
  'print(Object)': (self, [value], groovy) => nothing(write(self, value, '', groovy)),
  'println|writeLine(Object?)': (self, [value = ''], groovy) => nothing(write(self, value, '\n', groovy)),
  'printf|format(String, Object...)': (self, [template, ...args], groovy) =>
    andThen(formatText(template, args, groovy), (text) => write(self, text, '', groovy)),
  'flush|close()': () => null,
  'withWriter(Closure)': (self, args, groovy) => groovy.dispatch(self, 'withCloseable', args),
});

implement<TextBuffer>(stringWriterClass)({
  'write(String)': (self, [text], groovy) => nothing(self.append(text, groovy)),
  'toString()': (self) => self.text,
});

class PrintWriter extends GroovyObject {
  readonly type = printWriterClass;

  constructor(readonly target: Value) {
    super();
  }
}

const printWriterClass = libraryClass('java.io.PrintWriter', { superclass: writerClass });
implementStatics(printWriterClass)({ 'new(Writer, boolean?)': (_, [target]) => new PrintWriter(target) });
implement<PrintWriter>(printWriterClass)({
  'write(String)': (self, args, groovy) => groovy.dispatch(self.target, 'write', args),
});
