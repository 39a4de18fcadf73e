import { exceptionTypes } from './exception-types.ts';
import { classClass, type GroovyClass, objectClass } from './groovy-class.ts';
import { libraryClass, libraryInterface, register } from './registry.ts';

function concrete(name: string, superclass: GroovyClass, ...interfaces: GroovyClass[]): GroovyClass {
  return libraryClass(name, { superclass, interfaces });
}

function primitive(name: string, wrapper: GroovyClass): GroovyClass {
  const type = libraryClass(name, { kind: 'primitive', superclass: null });
  type.boxed = wrapper;
  return type;
}

const object = register(objectClass);
const serializable = libraryInterface('java.io.Serializable');
const cloneable = libraryInterface('java.lang.Cloneable');
const comparable = libraryInterface('java.lang.Comparable', [], ['compareTo']);
const charSequence = libraryInterface('java.lang.CharSequence');
const runnable = libraryInterface('java.lang.Runnable', [], ['run']);
const callable = libraryInterface('java.util.concurrent.Callable', [], ['call']);
const autoCloseable = libraryInterface('java.lang.AutoCloseable', [], ['close']);
const number = libraryClass('java.lang.Number', { isAbstract: true, interfaces: [serializable] });

const iterable = libraryInterface('java.lang.Iterable');
const collection = libraryInterface('java.util.Collection', [iterable]);
const list = libraryInterface('java.util.List', [collection]);
const set = libraryInterface('java.util.Set', [collection]);
const sortedSet = libraryInterface('java.util.SortedSet', [set]);
const navigableSet = libraryInterface('java.util.NavigableSet', [sortedSet]);
const queue = libraryInterface('java.util.Queue', [collection]);
const deque = libraryInterface('java.util.Deque', [queue]);
const range = libraryInterface('groovy.lang.Range', [list]);
const map = libraryInterface('java.util.Map');
const sortedMap = libraryInterface('java.util.SortedMap', [map]);
const navigableMap = libraryInterface('java.util.NavigableMap', [sortedMap]);
const concurrentMap = libraryInterface('java.util.concurrent.ConcurrentMap', [map]);
const hashSet = concrete('java.util.HashSet', object, set, cloneable, serializable);
const hashMap = concrete('java.util.HashMap', object, map, cloneable, serializable);
const date = concrete('java.util.Date', object, comparable, cloneable, serializable);
const gString = concrete('groovy.lang.GString', object, charSequence, comparable, serializable);

const wrappers = {
  Boolean: concrete('java.lang.Boolean', object, comparable, serializable),
  Character: concrete('java.lang.Character', object, comparable, serializable),
  Byte: concrete('java.lang.Byte', number, comparable),
  Short: concrete('java.lang.Short', number, comparable),
  Integer: concrete('java.lang.Integer', number, comparable),
  Long: concrete('java.lang.Long', number, comparable),
  Float: concrete('java.lang.Float', number, comparable),
  Double: concrete('java.lang.Double', number, comparable),
  Void: concrete('java.lang.Void', object),
};

/** The JDK's core classes by simple name. The library gives them their methods. */
export const types = {
  ...exceptionTypes,
  ...wrappers,
  boolean: primitive('boolean', wrappers.Boolean),
  char: primitive('char', wrappers.Character),
  byte: primitive('byte', wrappers.Byte),
  short: primitive('short', wrappers.Short),
  int: primitive('int', wrappers.Integer),
  long: primitive('long', wrappers.Long),
  float: primitive('float', wrappers.Float),
  double: primitive('double', wrappers.Double),
  void: primitive('void', wrappers.Void),

  Object: object,
  Class: register(classClass),
  NullObject: concrete('org.codehaus.groovy.runtime.NullObject', object),
  GroovyObject: libraryInterface('groovy.lang.GroovyObject'),
  GroovyInterceptable: libraryInterface('groovy.lang.GroovyInterceptable'),
  Serializable: serializable,
  Cloneable: cloneable,
  Comparable: comparable,
  Comparator: libraryInterface('java.util.Comparator', [], ['compare']),
  Runnable: runnable,
  Callable: callable,
  AutoCloseable: autoCloseable,
  Closeable: libraryInterface('java.io.Closeable', [autoCloseable], ['close']),
  Enum: libraryClass('java.lang.Enum', { isAbstract: true, interfaces: [comparable, serializable] }),
  Closure: concrete('groovy.lang.Closure', object, runnable, callable, cloneable, serializable),
  Script: libraryClass('groovy.lang.Script', { isAbstract: true }),

  Number: number,
  BigInteger: concrete('java.math.BigInteger', number, comparable),
  BigDecimal: concrete('java.math.BigDecimal', number, comparable),

  CharSequence: charSequence,
  String: concrete('java.lang.String', object, charSequence, comparable, serializable),
  GString: gString,
  GStringImpl: concrete('org.codehaus.groovy.runtime.GStringImpl', gString),

  Iterable: iterable,
  Iterator: libraryInterface('java.util.Iterator', [], ['hasNext', 'next']),
  Collection: collection,
  List: list,
  Queue: queue,
  Deque: deque,
  ArrayList: concrete('java.util.ArrayList', object, list, cloneable, serializable),
  LinkedList: concrete('java.util.LinkedList', object, deque, list, cloneable, serializable),
  Range: range,
  IntRange: concrete('groovy.lang.IntRange', object, range),
  NumberRange: concrete('groovy.lang.NumberRange', object, range),
  ObjectRange: concrete('groovy.lang.ObjectRange', object, range),
  EmptyRange: concrete('groovy.lang.EmptyRange', object, range),
  Set: set,
  SortedSet: sortedSet,
  HashSet: hashSet,
  LinkedHashSet: concrete('java.util.LinkedHashSet', hashSet),
  TreeSet: concrete('java.util.TreeSet', object, navigableSet, cloneable, serializable),
  Map: map,
  Entry: libraryInterface('java.util.Map$Entry'),
  SortedMap: sortedMap,
  HashMap: hashMap,
  LinkedHashMap: concrete('java.util.LinkedHashMap', hashMap),
  TreeMap: concrete('java.util.TreeMap', object, navigableMap, cloneable, serializable),
  ConcurrentHashMap: concrete('java.util.concurrent.ConcurrentHashMap', object, concurrentMap, serializable),

  Date: date,
  Timestamp: concrete('java.sql.Timestamp', date),
  SqlDate: concrete('java.sql.Date', date),
} as const;
