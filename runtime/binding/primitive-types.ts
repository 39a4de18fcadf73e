import { types, type GroovyClass } from '../groovy/index.ts';

export const PRIMITIVE_TYPES: readonly GroovyClass[] = [
  ...[types.byte, types.short, types.int, types.long],
  ...[types.float, types.double, types.char, types.boolean],
];
