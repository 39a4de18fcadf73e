import type { Closure } from '../../model/closure.ts';
import { type GroovyCollection, GroovyList } from '../../model/collections.ts';
import { libraryClass } from '../../model/registry.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implement, nothing } from '../implement.ts';
import { normalizeIndex } from './indices.ts';
import { putAt, splice } from './lists.ts';

/** A copy that can only be cleared, which is the one use that writes through to the list. */
export class SubList extends GroovyList {
  override isDetached = true;

  constructor(
    items: Value[],
    readonly whole: GroovyCollection,
    readonly offset: number,
  ) {
    super(items, subListClass);
  }
}

const subListClass = libraryClass('java.util.ArrayList$SubList', { interfaces: [types.List] });
implement<SubList>(subListClass)({
  'clear()': (self, _, groovy) =>
    nothing(splice(self.whole, self.offset, self.items.splice(0).length, [], groovy)),
});

export class ListWithDefault extends GroovyList {
  constructor(
    items: Value[],
    readonly supply: Closure,
    readonly isLazy: boolean,
  ) {
    super(items, listWithDefaultClass);
  }
}

const listWithDefaultClass = libraryClass('groovy.lang.ListWithDefault', { interfaces: [types.List] });
implement<ListWithDefault>(listWithDefaultClass)({
  'get|getAt(int)': function* (self, [index], groovy) {
    const position = normalizeIndex(index, self.size, groovy);
    while (!self.isLazy && self.size <= position)
      putAt(self, self.size, yield* groovy.call(self.supply, [self.size]), groovy);
    if (self.isLazy && (self.items[position] ?? null) === null)
      putAt(self, position, yield* groovy.call(self.supply, [position]), groovy);
    return self.items[position] ?? null;
  },
});
