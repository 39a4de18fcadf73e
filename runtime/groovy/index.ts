// The only door into this room: other rooms import nothing else from it.

export { anchorOf, drawAssertion, type Evidence, type Judge } from './model/assertion.ts';
export { BigDecimal } from './model/big-decimal.ts';
export { CallStack } from './model/call-stack.ts';
export { classOf, defaultValueOf, isInstance } from './model/class-of.ts';
export { Closure, DELEGATE_ONLY, nativeClosure, OWNER_FIRST } from './model/closure.ts';
export {
  byteArrayOf,
  bytesOf,
  GroovyArray,
  GroovyCollection,
  GroovyList,
  GroovySet,
  listOf,
  setOf,
} from './model/collections.ts';
export { GroovyDate } from './model/date.ts';
export {
  defineAnnotation,
  defineClass,
  defineEnum,
  defineException,
  defineInterface,
  type Extension,
} from './model/define.ts';
export { Facade } from './model/facade.ts';
export { GroovyClass } from './model/groovy-class.ts';
export type { Groovy, GroovyHost, LocalVariable } from './model/groovy.ts';
export { EnumConstant, Instance } from './model/instance.ts';
export { KeyTable } from './model/key-table.ts';
export { LimitReached } from './model/limits.ts';
export { GroovyMap, mapOf } from './model/map.ts';
export { annotationOn, signatureOf } from './model/members.ts';
export type { Annotation, DeclaredMethod, Field, MethodWrapper, Parameter } from './model/members.ts';
export {
  BigInteger,
  convertNumber,
  decimalValue,
  doubleValue,
  GroovyDouble,
  type GroovyNumber,
  intValue,
  isIntegral,
  isNumber,
  longValue,
  narrowest,
  SmallInteger,
} from './model/numbers.ts';
export { GroovyRange } from './model/range.ts';
export { remembering } from './model/remembering.ts';
export { type FieldAccess, isThreadSafe, type SharingWatcher } from './model/sharing.ts';
export { type MethodDefinitions, type NativeFunction, typed } from './model/signature.ts';
export {
  type Eventually,
  isTask,
  runToEnd,
  settle,
  type Suspension,
  type Task,
  andThen,
} from './model/task.ts';
export { capitalize, decapitalize, GroovyCharacter, GString, isText } from './model/text.ts';
export { failureOf, Throwable, Thrown } from './model/throwable.ts';
export { types } from './model/types.ts';
export { GroovyObject, type Value } from './model/value.ts';
export type * as Syntax from './syntax/ast.ts';
export type { SourceFile } from './syntax/ast.ts';
export { parse, parseCached } from './syntax/parse.ts';
export { createGroovy } from './interpreter/runtime.ts';
export { canInherit } from './model/inheritance.ts';
export { intercepting } from './library/objects/adapters.ts';
export { inspect } from './library/objects/text.ts';
export { matchesWhole } from './library/regex/pattern.ts';
export { JsonCursor, unquoteJson } from './library/json/cursor.ts';
