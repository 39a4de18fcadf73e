import { GroovyList } from '../../model/collections.ts';
import { libraryClass } from '../../model/registry.ts';
import { andThen } from '../../model/task.ts';
import { GroovyObject } from '../../model/value.ts';
import { implement, implementStatics } from '../implement.ts';

const joinerClass = libraryClass('java.util.StringJoiner');

class Joiner extends GroovyObject {
  readonly type = joinerClass;
  readonly parts = new GroovyList();

  constructor(
    readonly separator: string,
    readonly prefix: string,
    readonly suffix: string,
  ) {
    super();
  }
}

implementStatics(joinerClass)({
  'new(CharSequence, CharSequence?, CharSequence?)': (_, [separator, prefix = '', suffix = '']) =>
    new Joiner(separator, prefix, suffix),
});

implement<Joiner>(joinerClass)({
  'add(CharSequence | null)': (self, [part], groovy) =>
    andThen(groovy.dispatch(self.parts, 'add', [part]), () => self),
  'toString()': ({ parts, separator, prefix, suffix }, _, groovy) =>
    andThen(groovy.dispatch(parts, 'join', [separator]), (text) => prefix + String(text) + suffix),
});
