import type { GroovyClass } from './groovy-class.ts';
import { libraryClass } from './registry.ts';

function child(superclass: GroovyClass, name: string): GroovyClass {
  return libraryClass(name, { superclass });
}

const throwable = libraryClass('java.lang.Throwable');
const error = child(throwable, 'java.lang.Error');
const exception = child(throwable, 'java.lang.Exception');
const runtime = child(exception, 'java.lang.RuntimeException');
const assertion = child(error, 'java.lang.AssertionError');
const virtualMachine = child(error, 'java.lang.VirtualMachineError');
const illegalArgument = child(runtime, 'java.lang.IllegalArgumentException');
const illegalFormat = child(illegalArgument, 'java.util.IllegalFormatException');
const outOfBounds = child(runtime, 'java.lang.IndexOutOfBoundsException');
const classCast = child(runtime, 'java.lang.ClassCastException');
const groovyRuntime = child(runtime, 'groovy.lang.GroovyRuntimeException');
const missingProperty = child(groovyRuntime, 'groovy.lang.MissingPropertyException');
const io = child(exception, 'java.io.IOException');
const reflective = child(exception, 'java.lang.ReflectiveOperationException');
const dateTime = child(runtime, 'java.time.DateTimeException');

export const exceptionTypes = {
  Throwable: throwable,
  Error: error,
  Exception: exception,
  RuntimeException: runtime,
  AssertionError: assertion,
  PowerAssertionError: child(assertion, 'org.codehaus.groovy.runtime.powerassert.PowerAssertionError'),
  StackOverflowError: child(virtualMachine, 'java.lang.StackOverflowError'),
  OutOfMemoryError: child(virtualMachine, 'java.lang.OutOfMemoryError'),
  ExceptionInInitializerError: child(error, 'java.lang.ExceptionInInitializerError'),
  IllegalArgumentException: illegalArgument,
  NumberFormatException: child(illegalArgument, 'java.lang.NumberFormatException'),
  PatternSyntaxException: child(illegalArgument, 'java.util.regex.PatternSyntaxException'),
  IllegalFormatConversionException: child(illegalFormat, 'java.util.IllegalFormatConversionException'),
  MissingFormatArgumentException: child(illegalFormat, 'java.util.MissingFormatArgumentException'),
  UnknownFormatConversionException: child(illegalFormat, 'java.util.UnknownFormatConversionException'),
  IllegalStateException: child(runtime, 'java.lang.IllegalStateException'),
  NullPointerException: child(runtime, 'java.lang.NullPointerException'),
  ArithmeticException: child(runtime, 'java.lang.ArithmeticException'),
  SecurityException: child(runtime, 'java.lang.SecurityException'),
  NegativeArraySizeException: child(runtime, 'java.lang.NegativeArraySizeException'),
  UnsupportedOperationException: child(runtime, 'java.lang.UnsupportedOperationException'),
  UndeclaredThrowableException: child(runtime, 'java.lang.reflect.UndeclaredThrowableException'),
  IndexOutOfBoundsException: outOfBounds,
  ArrayIndexOutOfBoundsException: child(outOfBounds, 'java.lang.ArrayIndexOutOfBoundsException'),
  StringIndexOutOfBoundsException: child(outOfBounds, 'java.lang.StringIndexOutOfBoundsException'),
  ClassCastException: classCast,
  GroovyCastException: child(classCast, 'org.codehaus.groovy.runtime.typehandling.GroovyCastException'),
  NoSuchElementException: child(runtime, 'java.util.NoSuchElementException'),
  EmptyStackException: child(runtime, 'java.util.EmptyStackException'),
  ConcurrentModificationException: child(runtime, 'java.util.ConcurrentModificationException'),
  GroovyRuntimeException: groovyRuntime,
  MissingMethodException: child(groovyRuntime, 'groovy.lang.MissingMethodException'),
  MissingFieldException: child(groovyRuntime, 'groovy.lang.MissingFieldException'),
  MissingPropertyException: missingProperty,
  ReadOnlyPropertyException: child(missingProperty, 'groovy.lang.ReadOnlyPropertyException'),
  JsonException: child(runtime, 'groovy.json.JsonException'),
  IOException: io,
  FileNotFoundException: child(io, 'java.io.FileNotFoundException'),
  EOFException: child(io, 'java.io.EOFException'),
  UncheckedIOException: child(runtime, 'java.io.UncheckedIOException'),
  MalformedURLException: child(io, 'java.net.MalformedURLException'),
  URISyntaxException: child(exception, 'java.net.URISyntaxException'),
  UnsupportedEncodingException: child(io, 'java.io.UnsupportedEncodingException'),
  InterruptedException: child(exception, 'java.lang.InterruptedException'),
  CloneNotSupportedException: child(exception, 'java.lang.CloneNotSupportedException'),
  ClassNotFoundException: child(reflective, 'java.lang.ClassNotFoundException'),
  InstantiationException: child(reflective, 'java.lang.InstantiationException'),
  IllegalAccessException: child(reflective, 'java.lang.IllegalAccessException'),
  NoSuchMethodException: child(reflective, 'java.lang.NoSuchMethodException'),
  NoSuchFieldException: child(reflective, 'java.lang.NoSuchFieldException'),
  ParseException: child(exception, 'java.text.ParseException'),
  SQLException: child(exception, 'java.sql.SQLException'),
  TimeoutException: child(exception, 'java.util.concurrent.TimeoutException'),
  ExecutionException: child(exception, 'java.util.concurrent.ExecutionException'),
  DateTimeException: dateTime,
  ZoneRulesException: child(dateTime, 'java.time.zone.ZoneRulesException'),
  DateTimeParseException: child(dateTime, 'java.time.format.DateTimeParseException'),
  UnsupportedTemporalTypeException: child(dateTime, 'java.time.temporal.UnsupportedTemporalTypeException'),
} as const;
