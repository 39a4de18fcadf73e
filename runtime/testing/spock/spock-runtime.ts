import type { RunContext } from '../../context/run-context.ts';
import {
  andThen,
  Closure,
  GroovyClass,
  GroovyMap,
  isInstance,
  OWNER_FIRST,
  typed,
  type Groovy,
  type Judge,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { failures, SPECIFICATION, SPOCK_RUNTIME } from './classes.ts';
import { Conditions } from './conditions.ts';
import { MockController } from './mocks/controller.ts';
import { Mock } from './mocks/mock.ts';
import type { Condition } from './rewrite/code.ts';

/** What the code of a specification calls while it runs. Its state lasts for one test. */
export class SpockRuntime {
  private readonly groovy: Groovy;
  private conditions: Conditions;
  private mocks: MockController;

  constructor(private readonly context: RunContext) {
    this.groovy = context.groovy;
    this.conditions = new Conditions(this.groovy);
    this.mocks = this.newController();
    this.defineGeneratedCalls();
    this.defineSpecificationMethods();
  }

  startTest(): void {
    this.conditions = new Conditions(this.groovy);
    this.mocks = this.newController();
  }

  judgeOf(condition: Condition): Judge {
    return (evidence) => this.conditions.judge(condition, evidence);
  }

  /** An argument that a closure turns down is no failure, and so no step of the story. */
  private newController(): MockController {
    return new MockController(this.groovy, (code) =>
      this.context.exceptions.quietly(this.conditions.hold(code)),
    );
  }

  private defineGeneratedCalls(): void {
    const statics = typed<GroovyClass>()({
      'enterScope()': () => {
        this.conditions.caught = null;
        this.mocks.enterScope();
        return null;
      },
      'addBarrier()': () => {
        this.mocks.addBarrier();
        return null;
      },
      'leaveScope()': () => andThen(this.mocks.leaveScope(), () => null),
      'caught(Throwable)': (_, [throwable]) => (this.conditions.caught = throwable),
      'interact(String, List, Object, String, List | null, List)': (
        _,
        [text, bounds, target, name, constraints, responses],
      ) => {
        this.mocks.add({ text, bounds, target, name, constraints, responses });
        return null;
      },
      mock: (_, args) => this.mock(args),
      'with(Object, Closure)': (_, [subject, body]) => this.conditions.with(subject, body),
      'with(Object, Class, Closure)': (_, [subject, type, body]) =>
        this.conditions.with(this.checked(subject, type), body),
      'verifyAll(Closure)': (_, [body]) => this.conditions.verifyAll(this.groovy.call(body)),
      'verifyAll(Object, Closure)': (_, [subject, body]) =>
        this.conditions.verifyAll(this.conditions.with(subject, body)),
      'verifyAll(Object, Class, Closure)': (_, [subject, type, body]) =>
        this.conditions.verifyAll(this.conditions.with(this.checked(subject, type), body)),
    });
    this.groovy.extend(SPOCK_RUNTIME, { statics });
  }

  private defineSpecificationMethods(): void {
    const methods = typed<Value>()({
      'thrown(Class?)': (_, [type]) => {
        if (type) return this.conditions.thrown(type);
        throw this.groovy.error(
          failures.invalidSpec,
          'Thrown exception type cannot be inferred automatically.',
        );
      },
      'notThrown(Class)': (_, [type]) => this.conditions.notThrown(type),
      'noExceptionThrown()': () => this.conditions.notThrown(null),
      'interaction(Closure)': (_, [block]) => this.groovy.call(block),
    });
    this.groovy.extend(SPECIFICATION, { methods });
  }

  private checked(subject: Value, type: GroovyClass): Value {
    if (subject === null || isInstance(subject, type)) return subject;
    const message = `Expected target of 'with' block to have type '${type.name}', but got '${this.groovy.classOf(subject).name}'`;
    throw this.groovy.error(failures.assertion, message);
  }

  private *mock([nature, variable, inferred, ...written]: Value[]): Task<Value> {
    const { groovy } = this;
    const options = written.find((argument) => argument instanceof GroovyMap);
    const option = options?.entries().find(({ key }) => key !== 'name');
    if (option) throw groovy.unsupported(`the mock option \`${String(option.key)}\``);
    const type = [...written, inferred].find((argument) => argument instanceof GroovyClass);
    if (!type) throw groovy.error(failures.invalidSpec, 'Mock object type cannot be inferred automatically.');
    const name = options?.getText('name') ?? variable;
    const { object } = new Mock(
      nature === 'Stub' ? 'Stub' : 'Mock',
      type,
      typeof name === 'string' ? name : null,
      groovy,
      (invocation) => this.mocks.handle(invocation),
    );
    const interactions = written.find((argument) => argument instanceof Closure);
    if (interactions) yield* groovy.callWithDelegate(interactions, object, [object], OWNER_FIRST);
    return object;
  }
}
