import { GroovyList } from '../../model/collections.ts';
import type { Groovy } from '../../model/groovy.ts';
import { checkCollectionSize } from '../../model/limits.ts';
import { libraryClass } from '../../model/registry.ts';
import { andThen } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implement, implementStatics, nothing } from '../implement.ts';
import { itemsToChange } from './lists.ts';

function take(self: GroovyList, index: number, groovy: Groovy): Value | undefined {
  groovy.spend(self.size >> 8);
  return itemsToChange(self, groovy).splice(index, 1)[0];
}

function required(item: Value | undefined, groovy: Groovy, type = types.NoSuchElementException): Value {
  if (item === undefined) throw groovy.error(type, null);
  return item;
}

implement<GroovyList>(types.Queue)({
  'offer|offerLast(Object)': (self, args, groovy) => groovy.dispatch(self, 'add', args),
  'addLast(Object)': (self, args, groovy) => nothing(groovy.dispatch(self, 'add', args)),
  'peek|peekFirst()': (self) => self.items[0] ?? null,
  'poll|pollFirst()': (self, _, groovy) => take(self, 0, groovy) ?? null,
  'element|getFirst()': (self, _, groovy) => required(self.items[0], groovy),
  'remove|removeFirst()': (self, _, groovy) => required(take(self, 0, groovy), groovy),
});

implement<GroovyList>(types.Deque)({
  'push|addFirst(Object)': (self, [item], groovy) => {
    groovy.spend(self.size >> 5);
    return nothing(checkCollectionSize(itemsToChange(self, groovy).unshift(item)));
  },
  'offerFirst(Object)': (self, args, groovy) => andThen(groovy.dispatch(self, 'addFirst', args), () => true),
  'pop()': (self, _, groovy) => required(take(self, 0, groovy), groovy),
  'peekLast()': (self) => self.items.at(-1) ?? null,
  'getLast()': (self, _, groovy) => required(self.items.at(-1), groovy),
  'pollLast()': (self, _, groovy) => take(self, -1, groovy) ?? null,
  'removeLast()': (self, _, groovy) => required(take(self, -1, groovy), groovy),
});

const vectorClass = libraryClass('java.util.Vector', { interfaces: [types.List] });
const stackClass = libraryClass('java.util.Stack', { superclass: vectorClass });

implement<GroovyList>(stackClass)({
  'push(Object)': (self, [item], groovy) => andThen(groovy.dispatch(self, 'add', [item]), () => item),
  'pop()': (self, _, groovy) => required(take(self, -1, groovy), groovy, types.EmptyStackException),
  'peek()': (self, _, groovy) => required(self.items.at(-1), groovy, types.EmptyStackException),
  'empty()': (self) => self.size === 0,
});

implementStatics(
  types.ArrayList,
  types.LinkedList,
  vectorClass,
  stackClass,
  libraryClass('java.util.ArrayDeque', { interfaces: [types.Deque] }),
  libraryClass('java.util.concurrent.CopyOnWriteArrayList', { interfaces: [types.List] }),
  libraryClass('java.util.concurrent.ConcurrentLinkedQueue', { interfaces: [types.Queue] }),
)({
  'new(int?)': (type) => new GroovyList([], type),
  'new(Collection)': (type, [items]) => new GroovyList(items, type),
});
