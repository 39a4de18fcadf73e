import { libraryClass } from '../../model/registry.ts';
import { GroovyObject } from '../../model/value.ts';
import { implement, implementStatics, nothing } from '../implement.ts';

const positionClass = libraryClass('java.text.ParsePosition');

class ParsePosition extends GroovyObject {
  readonly type = positionClass;
  errorIndex = -1;

  constructor(public index: number) {
    super();
  }

  moveTo(index: number, hasSucceeded: boolean): void {
    if (hasSucceeded) this.index = index;
    else this.errorIndex = index;
  }
}

declare module '../../model/signature.ts' {
  interface NativeTypes {
    ParsePosition: ParsePosition;
  }
}

implementStatics(positionClass)({ 'new(int)': (_, [index]) => new ParsePosition(index) });
implement<ParsePosition>(positionClass)({
  'getIndex()': (self) => self.index,
  'setIndex(int)': (self, [index]) => nothing((self.index = index)),
  'getErrorIndex()': (self) => self.errorIndex,
});
