// What the specification tests need of GroovyTestCase and JUnit.
import {
  createGroovy,
  defineAnnotation,
  defineClass,
  defineException,
  type Groovy,
  type GroovyClass,
  type Task,
  Throwable,
  Thrown,
  typed,
  types,
  type Value,
} from '../../runtime/groovy/index.ts';
import { Halt } from '../../runtime/trace/fault.ts';

const compilationFailed = defineException(
  'org.codehaus.groovy.control.CompilationFailedException',
  types.GroovyRuntimeException,
);
const compilationErrors = defineException(
  'org.codehaus.groovy.control.MultipleCompilationErrorsException',
  compilationFailed,
);

function* evaluate(script: string, outer: Groovy, isRun = true): Task<Value> {
  const groovy = groovyWithTestSupport();
  const file = { path: 'TestScript.groovy', text: script };
  try {
    return isRun ? yield* groovy.runScript(file) : groovy.compile([file]).length;
  } catch (error) {
    if (error instanceof Halt && error.faults[0]?.kind === 'compile')
      throw outer.error(compilationErrors, error.message);
    throw error;
  }
}

function* failureOf(code: Value, expected: GroovyClass, groovy: Groovy, isRun = true): Task<Throwable> {
  try {
    yield* groovy.isInstance(code, types.Closure)
      ? groovy.call(code)
      : evaluate(yield* groovy.text(code), groovy, isRun);
  } catch (error) {
    if (error instanceof Thrown && error.throwable.type.isSubclassOf(expected)) return error.throwable;
    throw error;
  }
  throw groovy.error(types.AssertionError, `The code should have failed with ${expected.name}`);
}

function check(holds: boolean, groovy: Groovy): null {
  if (!holds) throw groovy.error(types.AssertionError, 'A JUnit assertion failed');
  return null;
}

const junitAssert = defineClass({
  name: 'org.junit.Assert',
  statics: typed<GroovyClass>()({
    *'assertEquals(Object, Object)'(_, [expected, actual], groovy) {
      return check(yield* groovy.equals(expected, actual), groovy);
    },
    'assertTrue(boolean)': (_, [holds], groovy) => check(holds, groovy),
    'assertFalse(boolean)': (_, [holds], groovy) => check(!holds, groovy),
    'assertNull(Object)': (_, [value], groovy) => check(value === null, groovy),
    'assertNotNull(Object)': (_, [value], groovy) => check(value !== null, groovy),
    fail: (_, __, groovy) => check(false, groovy),
  }),
});

const testCase = defineClass({
  extends: junitAssert,
  name: 'groovy.test.GroovyTestCase',
  methods: typed<Value>()({
    'assertScript(String)': (_, [script], groovy) => evaluate(script, groovy),
    'shouldCompile(String)': (_, [script], groovy) => evaluate(script, groovy, false),
    *'shouldNotCompile(String)'(_, [script], groovy) {
      return (yield* failureOf(script, compilationFailed, groovy)).message;
    },
    *'shouldFail(Object)'(_, [code], groovy) {
      return (yield* failureOf(code, types.Throwable, groovy)).message;
    },
    *'shouldFail(Class, Object)'(_, [type, code], groovy) {
      return (yield* failureOf(code, type, groovy)).message;
    },
  }),
});

const SUPPORT = [
  junitAssert,
  testCase,
  compilationFailed,
  compilationErrors,
  defineAnnotation('org.junit.Test'),
  defineClass({ name: 'gls.CompilableTestSupport', extends: testCase }),
  defineClass({
    name: 'groovy.test.GroovyAssert',
    statics: typed<GroovyClass>()({
      'shouldFail(Object)': (_, [code], groovy) => failureOf(code, types.Throwable, groovy),
      'shouldFail(Class, Object)': (_, [type, code], groovy) => failureOf(code, type, groovy),
    }),
  }),
  defineClass({
    name: 'asciidoctor.Utils',
    statics: typed<GroovyClass>()({
      'stripAsciidocMarkup(String)': (_, [text]) => /tag::.*\n([^]*?)\n.*end::/.exec(text)?.[1] ?? '',
    }),
  }),
];

export function groovyWithTestSupport(): Groovy {
  return createGroovy({
    classes: SUPPORT,
    print() {},
    log() {},
    now: () => 0,
    *sleep() {},
    random: () => 0.5,
  });
}
