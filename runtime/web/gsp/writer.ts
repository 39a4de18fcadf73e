import {
  defineClass,
  GroovyObject,
  typed,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';

/** Grails' writers end a line in this way on every system. */
export const NEWLINE = '\r\n';

/** `out` in a page or a tag, and `response.writer`. */
export class Writer extends GroovyObject {
  readonly type: GroovyClass = WRITER;

  constructor(
    readonly write: (value: Value) => Task<void>,
    readonly flush: () => void = () => undefined,
    readonly newline: string = NEWLINE,
  ) {
    super();
  }
}

const WRITER: GroovyClass = defineClass<Writer>({
  name: 'org.grails.buffer.GrailsPrintWriter',
  methods: typed<Writer>()({
    *'leftShift|print|write|append(Object)'(writer, [value]) {
      yield* writer.write(value);
      return writer;
    },
    *'println|writeLine(Object?)'(writer, [value = null]) {
      yield* writer.write(value);
      yield* writer.write(writer.newline);
      return null;
    },
    'flush|close()'(writer) {
      writer.flush();
      return null;
    },
  }),
  unsupported: ['printf', 'format', 'withWriter'],
});
