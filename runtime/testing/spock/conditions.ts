import {
  classOf,
  failureOf,
  GroovyClass,
  Thrown,
  types,
  type Closure,
  type Evidence,
  type Groovy,
  type Task,
  type Throwable,
  type Value,
} from '../../groovy/index.ts';
import { failures } from './classes.ts';
import { ConditionPicture, isComparison } from './pictures.ts';
import type { Condition } from './rewrite/code.ts';

/** The library and the framework are not written in Groovy here, so their `void` methods are known by name. */
const NATIVE_VOID =
  /^(print(ln|f)?|sleep|clear(Errors)?|close|flush|delete|discard|evict|reject(Value)?|putAll|putAt|times|upto|downto|step|forEach|eachLine|write|join|start|countDown|lock|unlock|shutdown|mockDomains?|set[A-Z]\w*)$/;

/** Judges the conditions of one test. */
export class Conditions {
  /** What the latest `when` block threw. */
  caught: Throwable | null = null;
  /** The objects of the enclosing `with` blocks. */
  private readonly subjects: Value[] = [];
  /** Inside `verifyAll`, failures are kept here and the code goes on. */
  private collected: Throwable[] | null = null;

  constructor(private readonly groovy: Groovy) {}

  *judge(condition: Condition, evidence: Evidence): Task<void> {
    const { groovy } = this;
    const { thrown } = evidence;
    if (thrown?.type.name.startsWith('org.spockframework.')) throw new Thrown(thrown);
    if (!thrown && condition.isImplicit && this.callsVoidMethod(condition, evidence)) return;
    const picture = yield* new ConditionPicture(condition, evidence, groovy).draw();
    const type = isComparison(condition.expression) ? failures.comparison : failures.condition;
    const failure = thrown
      ? groovy.error(failures.conditionThrew, `Condition failed with Exception:\n\n${picture}`, thrown)
      : groovy.error(type, `Condition not satisfied:\n\n${picture}`);
    if (!this.collected) throw failure;
    this.collected.push(failure.throwable);
  }

  *with(subject: Value, body: Closure): Task<null> {
    const { groovy } = this;
    if (subject === null) throw groovy.error(failures.assertion, "Target of 'with' block must not be null");
    this.subjects.push(subject);
    try {
      yield* groovy.callWithDelegate(body, subject, [subject]);
      return null;
    } finally {
      this.subjects.pop();
    }
  }

  *verifyAll(body: Task<Value>): Task<null> {
    const all: Throwable[] = [];
    yield* this.collecting(all, body);
    const [first, second] = all;
    if (!first) return null;
    if (!second) throw new Thrown(first);
    const lines = all.map(({ type, message }) => `\t${type.name}: ${message}`);
    throw this.groovy.error(
      failures.several,
      [`Multiple Failures (${all.length} failures)`, ...lines].join('\n'),
    );
  }

  /** Whether all conditions in the code hold. */
  *hold(code: Task<Value>): Task<boolean> {
    const all: Throwable[] = [];
    const failure = yield* failureOf(this.collecting(all, code));
    return !failure && all.length === 0;
  }

  thrown(expected: GroovyClass): Throwable {
    const { caught } = this;
    if (caught?.type.isSubclassOf(expected)) return caught;
    const instead = caught ? `got '${caught.type.name}'` : 'no exception was thrown';
    throw this.groovy.error(
      failures.wrongException,
      `Expected exception of type '${expected.name}', but ${instead}`,
      caught,
    );
  }

  /** With no type, nothing may have been thrown. */
  notThrown(unallowed: GroovyClass | null): null {
    const { caught, groovy } = this;
    if (!caught) return null;
    if (unallowed && !caught.type.isSubclassOf(unallowed)) throw groovy.raise(caught);
    const message = unallowed
      ? `Expected no exception of type '${unallowed.name}' to be thrown, but got it nevertheless`
      : `Expected no exception to be thrown, but got '${caught.type.name}'`;
    throw groovy.error(failures.unallowedException, message, caught);
  }

  private *collecting(all: Throwable[], work: Task<Value>): Task<void> {
    const before = this.collected;
    this.collected = all;
    try {
      yield* work;
    } finally {
      this.collected = before;
    }
  }

  private callsVoidMethod({ expression }: Condition, { values, self }: Evidence): boolean {
    if (expression.kind !== 'call' || values.get(expression) !== null) return false;
    const name = typeof expression.name === 'string' ? expression.name : String(values.get(expression.name));
    const receivers = expression.target ? [values.get(expression.target) ?? null] : [...this.subjects, self];
    if (receivers.includes(null)) return false;
    const declared = receivers
      .flatMap((receiver) => (receiver instanceof GroovyClass ? receiver : classOf(receiver)).ancestry)
      .flatMap(({ methods }) => methods.filter((method) => method.name === name));
    return declared.length > 0
      ? declared.some(({ returnType }) => returnType === types.void)
      : NATIVE_VOID.test(name);
  }
}
