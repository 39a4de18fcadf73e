import type { RunContext } from '../../context/run-context.ts';
import {
  annotationOn,
  failureOf,
  isTask,
  settle,
  Thrown,
  type DeclaredMethod,
  type GroovyClass,
  type Task,
  type Throwable,
  type Value,
} from '../../groovy/index.ts';
import type { EventDetails, EventId } from '../../trace/events.ts';
import type { SourcePosition } from '../../trace/position.ts';
import { failures, IGNORE, IGNORE_REST, PENDING_FEATURE, STEPWISE, UNROLL } from './classes.ts';
import { INITIALIZE_FIELDS, INITIALIZE_SHARED, type Feature } from './rewrite/specifications.ts';
import { Rows, type Row } from './rows.ts';
import type { SpockRuntime } from './spock-runtime.ts';

/** What Grails does around the tests of one specification. */
export interface Surroundings {
  readonly phase: EventDetails['test']['phase'];
  around<T>(test: Task<T>): Task<T>;
  /** Comes after the fields of a test's object have their values, and before `setup`. */
  prepare(instance: Value): Task<void>;
  /** Comes after the code of a test or of `setupSpec`, which began with the given event. */
  review(start: EventId): void;
}

interface FeatureMethod extends Feature {
  readonly method: DeclaredMethod;
}

type Ending = Throwable | 'passed' | 'skipped';

/** Runs one specification: each feature, or each of its rows, on an object of its own. */
export class SpecificationRunner {
  /** The base class first. */
  private readonly lineage: readonly GroovyClass[];
  private shared: Value = null;
  private hasFailed: boolean = false;

  constructor(
    private readonly type: GroovyClass,
    private readonly features: ReadonlyMap<SourcePosition, Feature>,
    private readonly surroundings: Surroundings,
    private readonly spock: SpockRuntime,
    private readonly context: RunContext,
  ) {
    this.lineage = type.ancestry
      .filter(({ origin, kind }) => origin === 'source' && kind === 'class')
      .reverse();
  }

  *run(): Task<void> {
    const { type } = this;
    if (annotationOn(type, IGNORE)) return yield* this.report(type.simpleName, type.at, 'skipped');
    this.spock.startTest();
    let failure = yield* failureOf(this.setUp());
    if (!failure) yield* this.runFeatures();
    const late = yield* failureOf(this.fixture('cleanupSpec', this.lineage.toReversed()));
    failure ??= late;
    if (failure) yield* this.report(type.simpleName, type.at, failure);
  }

  private *setUp(): Task<void> {
    this.shared = yield* this.context.groovy.construct(this.type);
    for (const method of declaredIn(this.lineage, INITIALIZE_SHARED)) yield* this.call(this.shared, method);
    yield* this.fixture('setupSpec', this.lineage);
  }

  private *fixture(name: string, classes: readonly GroovyClass[]): Task<void> {
    const { recorder } = this.context;
    for (const method of this.shared === null ? [] : declaredIn(classes, name)) {
      const span = recorder.record(
        'startup',
        { name: `${method.owner.simpleName}.${name}` },
        { at: method.at },
      );
      const failure = yield* recorder.within(span, failureOf(this.call(this.shared, method)));
      this.surroundings.review(span);
      if (failure) throw new Thrown(failure);
    }
  }

  private *runFeatures(): Task<void> {
    const all = this.lineage
      .flatMap(({ methods }) => methods)
      .flatMap((method): FeatureMethod[] => {
        const feature = this.features.get(method.at);
        return feature ? [{ ...feature, method }] : [];
      });
    const chosen = all.filter(({ method }) => annotationOn(method, IGNORE_REST));
    for (const feature of all) {
      const { name, method } = feature;
      const isLeftOut =
        annotationOn(method, IGNORE) !== undefined || (chosen.length > 0 && !chosen.includes(feature));
      const isCutOff = this.hasFailed && annotationOn(this.type, STEPWISE) !== undefined;
      this.context.groovy.resetSteps();
      if (isLeftOut || isCutOff) yield* this.report(name, method.at, 'skipped');
      else {
        const failure = yield* failureOf(this.runRows(feature));
        if (failure) yield* this.report(name, method.at, failure);
      }
    }
  }

  private *runRows({ name, data, method }: FeatureMethod): Task<void> {
    const { groovy } = this.context;
    if (!data) return yield* this.report(name, method.at, this.runTest(method, []));
    if (annotationOn(method, PENDING_FEATURE))
      throw groovy.unsupported('@PendingFeature with a `where` block');
    const unroll = annotationOn(method, UNROLL) ?? annotationOn(method.owner, UNROLL);
    const pattern = unroll && (yield* groovy.annotationValue(unroll, 'value'));
    const rows = new Rows(
      name,
      data,
      typeof pattern === 'string' && pattern ? pattern : name,
      this.shared,
      groovy,
    );
    let row: Row | null;
    for (let index = 0; (row = yield* rows.at(index)); index++)
      yield* this.report(row.name, method.at, this.runTest(method, row.values));
  }

  private *runTest(method: DeclaredMethod, args: Value[]): Task<Ending> {
    const { groovy } = this.context;
    this.spock.startTest();
    const instance = yield* groovy.construct(this.type);
    let failure = yield* failureOf(this.setUpAndCall(instance, method, args));
    for (const cleanup of declaredIn(this.lineage.toReversed(), 'cleanup')) {
      const late = yield* failureOf(this.call(instance, cleanup));
      failure ??= late;
    }
    if (!annotationOn(method, PENDING_FEATURE)) return failure ?? 'passed';
    return failure
      ? 'skipped'
      : groovy.error(failures.notPending, 'Feature is marked with @PendingFeature but passes unexpectedly')
          .throwable;
  }

  private *setUpAndCall(instance: Value, feature: DeclaredMethod, args: Value[]): Task<void> {
    for (const method of declaredIn(this.lineage, INITIALIZE_FIELDS)) yield* this.call(instance, method);
    yield* this.surroundings.prepare(instance);
    for (const method of declaredIn(this.lineage, 'setup')) yield* this.call(instance, method);
    yield* this.call(instance, feature, args);
  }

  private call(instance: Value, method: DeclaredMethod, args: Value[] = []): Task<Value> {
    return this.context.groovy.invokeMethod(instance, method, args);
  }

  /** Makes a span of a test, or of one whose ending is known without running it. */
  private *report(name: string, at: SourcePosition | null, test: Task<Ending> | Ending): Task<void> {
    const { recorder } = this.context;
    const { phase } = this.surroundings;
    const span = recorder.record('test', { specification: this.type.simpleName, name, phase }, { at });
    yield* recorder.within(span, recorder.at(at, this.conclude(span, at, test)));
  }

  private *conclude(span: EventId, at: SourcePosition | null, test: Task<Ending> | Ending): Task<void> {
    const { recorder, exceptions } = this.context;
    const ending = yield* settle(isTask(test) ? this.surroundings.around(test) : test);
    this.surroundings.review(span);
    if (typeof ending === 'string')
      return void recorder.record('test-result', { outcome: ending, exception: null }, { at });
    this.hasFailed = true;
    const exception = { class: ending.type.name, message: ending.message };
    const place = ending.stack.find((entry) => entry.at.file === at?.file)?.at ?? at;
    recorder.record(
      'test-result',
      { outcome: 'failed', exception },
      { at: place, causes: [exceptions.eventOf(ending)] },
    );
  }
}

function declaredIn(classes: readonly GroovyClass[], name: string): DeclaredMethod[] {
  return classes.flatMap(({ methods }) =>
    methods.filter((method) => method.name === name && method.parameters.length === 0),
  );
}
