import { isInstance } from '../../model/class-of.ts';
import { byteArrayOf, bytesOf, GroovyArray } from '../../model/collections.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { checkCollectionSize } from '../../model/limits.ts';
import { libraryClass } from '../../model/registry.ts';
import { andThen, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import { implement, implementStatics, nothing } from '../implement.ts';
import { stringWriterClass, TextBuffer } from '../text/buffers.ts';
import { charsetName, decodeBytes } from '../text/bytes.ts';

// Streams and readers over what is in memory. There is no disk and no network.

const inputStreamClass = libraryClass('java.io.InputStream', {
  isAbstract: true,
  interfaces: [types.Closeable],
});
const byteInputClass = libraryClass('java.io.ByteArrayInputStream', { superclass: inputStreamClass });
const outputStreamClass = libraryClass('java.io.OutputStream', {
  isAbstract: true,
  interfaces: [types.Closeable],
});
const byteOutputClass = libraryClass('java.io.ByteArrayOutputStream', { superclass: outputStreamClass });
const readerClass = libraryClass('java.io.Reader', { isAbstract: true, interfaces: [types.Closeable] });
const [stringReaderClass, bufferedReaderClass, streamReaderClass] = [
  'StringReader',
  'BufferedReader',
  'InputStreamReader',
].map((name) => libraryClass(`java.io.${name}`, { superclass: readerClass })) as [
  GroovyClass,
  GroovyClass,
  GroovyClass,
];

class ByteBuffer extends GroovyObject {
  constructor(
    readonly type: GroovyClass,
    public bytes: Uint8Array,
  ) {
    super();
  }

  take(count = Infinity): Uint8Array {
    const taken = this.bytes.subarray(0, count);
    this.bytes = this.bytes.subarray(taken.length);
    return taken;
  }
}

function takeText(reader: TextBuffer, length = Infinity): string {
  const taken = reader.text.slice(0, length);
  reader.text = reader.text.slice(taken.length);
  return taken;
}

function* readerOver(type: GroovyClass, source: Value, args: Value[], groovy: Groovy): Task<Value> {
  return new TextBuffer(type, yield* groovy.text(yield* groovy.invoke(source, 'getText', args)));
}

function* writeThrough(stream: Value, charset: string, closure: Value, groovy: Groovy): Task<Value> {
  const writer = new TextBuffer(stringWriterClass, '');
  const result = yield* settle(groovy.call(closure, [writer]));
  yield* groovy.invoke(stream, 'write', [yield* groovy.invoke(writer.text, 'getBytes', [charset])]);
  yield* groovy.invoke(stream, 'close');
  return result;
}

implementStatics(byteInputClass)({ 'new(byte[])': (type, [bytes]) => new ByteBuffer(type, bytesOf(bytes)) });
implementStatics(byteOutputClass)({ 'new(int?)': (type) => new ByteBuffer(type, new Uint8Array()) });
implementStatics(stringReaderClass)({ 'new(String)': (type, [text]) => new TextBuffer(type, text) });
implementStatics(
  bufferedReaderClass,
  streamReaderClass,
)({
  'new(Closeable, Object...)': (type, [source, ...charset], groovy) =>
    readerOver(type, source, charset, groovy),
});

implement<ByteBuffer>(byteInputClass)({
  'getText(Object?)': (self, [charset], groovy) =>
    andThen(charsetName(charset, groovy), (name) => decodeBytes(self.take(), name, groovy)),
  'getBytes|readAllBytes()': (self) => byteArrayOf(self.take()),
  'read()': (self) => self.take(1)[0] ?? -1,
  'transferTo(OutputStream)': (self, [target], groovy) => {
    const bytes = byteArrayOf(self.take());
    return andThen(groovy.dispatch(target, 'write', [bytes]), () => BigInt(bytes.size));
  },
  'available()': (self) => self.bytes.length,
  'newReader(Object...)': (self, charset, groovy) => readerOver(bufferedReaderClass, self, charset, groovy),
});

implement<TextBuffer>(
  stringReaderClass,
  bufferedReaderClass,
  streamReaderClass,
)({
  'getText()': (self) => takeText(self),
  'read()': (self) => takeText(self, 1).codePointAt(0) ?? -1,
  'readLine()': (self) =>
    self.text === '' ? null : takeText(self, self.text.indexOf('\n') + 1 || Infinity).replace(/\r?\n$/, ''),
});

implement(
  inputStreamClass,
  readerClass,
)({
  'close()': () => null,
  'readLines()': (self, _, groovy) =>
    andThen(groovy.dispatch(self, 'getText'), (text) => groovy.dispatch(text, 'readLines')),
  'eachLine(Closure)': (self, [closure], groovy) =>
    andThen(groovy.dispatch(self, 'getText'), (text) => groovy.dispatch(text, 'eachLine', [1, closure])),
  'splitEachLine(String, Closure)': (self, args, groovy) =>
    andThen(groovy.dispatch(self, 'getText'), (text) => groovy.dispatch(text, 'splitEachLine', args)),
  'withReader(Closure)': (self, [closure], groovy) =>
    andThen(readerOver(bufferedReaderClass, self, [], groovy), (reader) => groovy.call(closure, [reader])),
});

implement(
  inputStreamClass,
  outputStreamClass,
)({ 'withStream(Closure)': (self, args, groovy) => groovy.dispatch(self, 'withCloseable', args) });

implement(outputStreamClass)({
  'flush|close()': () => null,
  'withWriter(Closure)': (self, [closure], groovy) => writeThrough(self, 'UTF-8', closure, groovy),
  'withWriter(String, Closure)': (self, [charset, closure], groovy) =>
    writeThrough(self, charset, closure, groovy),
  'leftShift(Object)': function* (self, [value], groovy) {
    const source =
      value instanceof GroovyArray || isInstance(value, inputStreamClass) ? value : yield* groovy.text(value);
    yield* groovy.invoke(self, 'write', [
      source instanceof GroovyArray ? source : yield* groovy.invoke(source, 'getBytes'),
    ]);
    return self;
  },
});

implement<ByteBuffer>(byteOutputClass)({
  'write(byte[])': (self, [more], groovy) => {
    checkCollectionSize(self.bytes.length + more.size);
    groovy.spend(self.bytes.length + more.size);
    return nothing((self.bytes = Uint8Array.from([...self.bytes, ...bytesOf(more)])));
  },
  'toByteArray()': (self) => byteArrayOf(self.bytes),
  'size()': (self) => self.bytes.length,
  'toString(Object?)': (self, [charset], groovy) =>
    andThen(charsetName(charset, groovy), (name) => decodeBytes(self.bytes, name, groovy)),
});
