import { GroovySet, setOf } from '../../model/collections.ts';
import type { Groovy } from '../../model/groovy.ts';
import { KeyTable } from '../../model/key-table.ts';
import { GroovyMap } from '../../model/map.ts';
import { libraryClass } from '../../model/registry.ts';
import { andThen, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implementStatics } from '../implement.ts';
import { constantsOf } from '../objects/classes.ts';

// An EnumSet and an EnumMap are sorted by ordinal, which is the natural order of enums.

const enumSetClass = libraryClass('java.util.EnumSet', { isAbstract: true, interfaces: [types.Set] });

function enumSetOf(constants: readonly Value[], groovy: Groovy): Task<Value> {
  return setOf(constants, groovy, new GroovySet(enumSetClass, new KeyTable('sorted')));
}

implementStatics(enumSetClass)({
  'noneOf(Class)': (_, __, groovy) => enumSetOf([], groovy),
  'allOf(Class)': (_, [type], groovy) => andThen(constantsOf(type, groovy), (all) => enumSetOf(all, groovy)),
  'of(Enum...)': (_, constants, groovy) => enumSetOf(constants, groovy),
  'copyOf(Collection)': (_, [constants], groovy) => enumSetOf(constants, groovy),
});

implementStatics(libraryClass('java.util.EnumMap', { interfaces: [types.Map] }))({
  'new(Class)': (type) => new GroovyMap(type, new KeyTable('sorted')),
});
