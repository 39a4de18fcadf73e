import { classOf } from '../../model/class-of.ts';
import { GroovyArray } from '../../model/collections.ts';
import type { Groovy } from '../../model/groovy.ts';
import { libraryClass } from '../../model/registry.ts';
import { andThen, type Eventually } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import { counted, implement, implementStatics, nothing } from '../implement.ts';

// A run cannot know what a real disk would hold, so the only files are those that it has made itself.

const fileClass = libraryClass('java.io.File', { interfaces: [types.Serializable] });
const SHORTEST_PREFIX = 3;

class TemporaryFile extends GroovyObject {
  readonly type = fileClass;
  /** Null once it is deleted. */
  text: string | null = '';

  constructor(readonly path: string) {
    super();
  }

  read(groovy: Groovy): string {
    if (this.text !== null) return this.text;
    throw groovy.error(types.FileNotFoundException, `${this.path} (No such file or directory)`);
  }

  append(value: Value, groovy: Groovy): Eventually<TemporaryFile> {
    if (value instanceof GroovyArray || classOf(value).name.startsWith('java.io.'))
      throw groovy.unsupported('writing anything but text to a file');
    return andThen(groovy.text(value), (more) => {
      this.text = counted((this.text ?? '') + more, groovy);
      return this;
    });
  }
}

fileClass.coerceFrom = (_, groovy) => {
  throw groovy.unsupported('a file that is given by its path');
};

implementStatics(fileClass)({
  'createTempFile(String, String | null)': (_, [prefix, suffix], groovy) => {
    if (prefix.length < SHORTEST_PREFIX) {
      const message = `Prefix string "${prefix}" too short: length must be at least ${SHORTEST_PREFIX}`;
      throw groovy.error(types.IllegalArgumentException, message);
    }
    return new TemporaryFile(
      `/tmp/${prefix}${Math.floor(groovy.host.random() * 2 ** 53)}${suffix ?? '.tmp'}`,
    );
  },
});

implement<TemporaryFile>(fileClass)({
  'toString|getPath|getAbsolutePath()': (self) => self.path,
  'getName()': (self) => self.path.replace(/.*\//, ''),
  'exists()': (self) => self.text !== null,
  'length|size()': (self) => BigInt(new TextEncoder().encode(self.text ?? '').length),
  'getText()': (self, _, groovy) => self.read(groovy),
  'readLines()': (self, _, groovy) => groovy.dispatch(self.read(groovy), 'readLines'),
  'setText|write(String)': (self, [text]) => nothing((self.text = text)),
  'append(Object)': (self, [value], groovy) => nothing(self.append(value, groovy)),
  'leftShift(Object)': (self, [value], groovy) => self.append(value, groovy),
  'deleteOnExit()': () => null,
  'delete()': (self) => {
    const existed = self.text !== null;
    self.text = null;
    return existed;
  },
});
