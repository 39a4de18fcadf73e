import { GroovyList } from '../../model/collections.ts';
import { addBehaviour } from '../../model/define.ts';
import { libraryClass } from '../../model/registry.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implementStatics } from '../implement.ts';
import { readOnly } from './changes.ts';

const LONGEST_TUPLE = 9;
const tupleClass = libraryClass('groovy.lang.Tuple', { interfaces: [types.List] });
const sizedClasses = Array.from({ length: LONGEST_TUPLE + 1 }, (_, size) =>
  libraryClass(`groovy.lang.Tuple${size}`, { superclass: tupleClass }),
);

export function tupleOf(items: Value[], type = sizedClasses[items.length] ?? tupleClass): GroovyList {
  return readOnly(new GroovyList(items, type));
}

implementStatics(
  tupleClass,
  ...sizedClasses,
)({
  'new(Object...)': (type, items) => tupleOf(items, type),
  'tuple(Object...)': (_, items) => tupleOf(items),
});

for (const [size, type] of sizedClasses.entries()) {
  for (let index = 0; index < size; index++) {
    const oldName = ['|getFirst', '|getSecond', '|getThird'][index] ?? '';
    addBehaviour<GroovyList>(type.behaviour, {
      methods: { [`getV${index + 1}${oldName}()`]: (self) => self.items[index] ?? null },
    });
  }
}
