import { type GroovyArray, listOf } from '../../model/collections.ts';
import { anyArray } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { andThen } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import { implement, nothing } from '../implement.ts';
import { arrayOf, castValue } from '../objects/casts.ts';
import { textOf } from '../objects/text.ts';
import { checkIndex, normalizeIndex } from './indices.ts';

implement<GroovyArray>(anyArray)({
  'getAt(int)': (self, [index], groovy) => self.items[arrayIndex(self, index, groovy)] ?? null,
  'putAt(int, Object)': (self, [index, value], groovy) =>
    andThen(castValue(value, self.componentType, groovy), (item) =>
      nothing((self.items[arrayIndex(self, index, groovy)] = item)),
    ),
  'clone()': (self, _, groovy) => arrayOf(self.items, self.componentType, groovy),
  'toArrayString()': (self, _, groovy) => textOf(listOf(self.items), groovy),
});

function arrayIndex({ size }: GroovyArray, index: number, groovy: Groovy): number {
  return checkIndex(normalizeIndex(index, size, groovy), size, groovy, types.ArrayIndexOutOfBoundsException);
}
