import {
  annotationOn,
  defineClass,
  types,
  type Annotation,
  type DeclaredMethod,
  type GroovyClass,
  type Task,
  type Value,
} from '../groovy/index.ts';
import { DEFAULT_DATA_SOURCE, type Gorm } from '../orm/index.ts';
import type { Orm } from '../orm/orm.ts';
import { ThreadLocal } from '../threads/scheduler.ts';
import { Halt } from '../trace/fault.ts';
import { attributesOf, NOT_TRANSACTIONAL, READ_ONLY, TRANSACTIONAL, type Attributes } from './annotations.ts';
import { addTransactionBlocks } from './blocks.ts';
import { ChainedTransaction } from './chain.ts';
import { isUnchecked, type Definition } from './definition.ts';
import { PUBLISHER } from './event-bus.ts';
import { NoTransactionException } from './exceptions.ts';
import { TransactionManager } from './manager.ts';
import type { TransactionProfile } from './profile.ts';
import type { Status } from './status.ts';
import { SYNCHRONIZATION_MANAGER, synchronizationManager } from './synchronizations.ts';
import { inTransaction, type Work } from './template.ts';

export const GORM_ANNOTATIONS: readonly GroovyClass[] = [...TRANSACTIONAL, READ_ONLY];

export const ASPECT_SUPPORT: GroovyClass = defineClass({
  name: 'org.springframework.transaction.interceptor.TransactionAspectSupport',
});

export interface MethodCall {
  readonly self: Value;
  readonly method: DeclaredMethod;
  readonly annotation: Annotation | null;
  /** They hold where there is no annotation. */
  readonly defaults?: Partial<Attributes>;
  readonly isProxied?: boolean;
}

/** A transactional method that is running. */
interface Frame {
  readonly self: Value;
  readonly method: DeclaredMethod;
  readonly status: Status;
  /** Spring's proxy began it, and not GORM's annotation. */
  readonly isProxied: boolean;
}

/** The transactions of one run: a manager for each data source, and the methods that run in one. */
export class Transactions {
  readonly managers: ReadonlyMap<string, TransactionManager>;
  readonly orm: Orm;
  private readonly frames: ThreadLocal<Frame[]>;

  constructor(
    { orm, dataSources }: Gorm,
    readonly profile: TransactionProfile,
  ) {
    this.orm = orm;
    this.managers = new Map(dataSources.map((name) => [name, new TransactionManager(orm, name, profile)]));
    this.frames = new ThreadLocal(orm.scheduler, () => []);
    orm.groovy.extend(SYNCHRONIZATION_MANAGER, synchronizationManager(orm));
    orm.groovy.extend(ASPECT_SUPPORT, {
      statics: { 'currentTransactionStatus()': () => this.proxiedStatus() },
    });
    for (const entity of orm.domain.entities) addTransactionBlocks(entity, this);
  }

  /** GORM's annotation rewrites the method itself, so that it also holds for a call from the same object. */
  weave(type: GroovyClass): void {
    const { groovy } = this.orm;
    const woven = type.methods.flatMap((method) => {
      const annotation = annotationFor(method, type);
      return annotation ? [{ method, annotation }] : [];
    });
    for (const { method, annotation } of woven) {
      const outside = this.locksOutside(method, annotation) ? method.wrappers.splice(0) : [];
      groovy.around(method, (self, _args, proceed) => this.runMethod({ self, method, annotation }, proceed));
      method.wrappers.unshift(...outside);
    }
    if (woven.length === 0) return;
    const statusOf = (self: Value): Value | undefined => {
      const frame = this.frames.get().findLast((candidate) => candidate.self === self);
      // `@Publisher` has moved the body into a method of its own, which is not handed the status.
      return frame && !annotationOn(frame.method, PUBLISHER) ? frame.status : undefined;
    };
    groovy.extend(type, {
      propertyMissing: (self, name) => (name === 'transactionStatus' ? statusOf(self) : undefined),
    });
  }

  *runMethod(
    { self, method, annotation, defaults, isProxied = false }: MethodCall,
    proceed: () => Task<Value>,
  ): Task<Value> {
    if (annotation && !isProxied && !this.profile.annotationNamesDataSource)
      this.refuseNamedDataSource(annotation);
    const declared = yield* attributesOf(annotation, this.orm.groovy);
    const attributes = annotation ? declared : { ...declared, ...defaults };
    const definition: Definition = {
      name: `${method.owner.simpleName}.${method.name}`,
      propagation: attributes.propagation,
      readOnly: attributes.readOnly,
      rules: attributes.rules,
      rollsBackOn: (throwable) =>
        isUnchecked(throwable) || (this.profile.checkedExceptionsRollBack && !isProxied),
      inheritsRollbackOnly: attributes.inheritsRollbackOnly && !isProxied,
      at: method.at,
      endAt: method.endAt,
    };
    const frames = this.frames.get();
    return yield* this.run(attributes.dataSource, definition, (status) =>
      inFrame(frames, { self, method, status, isProxied }, proceed),
    );
  }

  run(dataSource: string, definition: Definition, work: Work): Task<Value> {
    const isChained =
      this.profile.chainsDataSources && dataSource === DEFAULT_DATA_SOURCE && this.managers.size > 1;
    return isChained
      ? new ChainedTransaction(this.orm, definition, work).run([...this.managers.values()])
      : inTransaction(this.managerOf(dataSource), definition, work);
  }

  /** Where GORM's annotation cannot name a data source, `value` compiles, and fails at each call. */
  private refuseNamedDataSource({ members, at }: Annotation): void {
    if (members.has('connection'))
      throw Halt.compile('In this version of Grails, `@Transactional` has no attribute `connection`.', at);
    if (!members.has('value')) return;
    const owner = 'org.codehaus.groovy.grails.transaction.GrailsTransactionAttribute';
    const message = `No such property: value for class: ${owner}\nPossible solutions: name`;
    throw this.orm.groovy.error(types.MissingPropertyException, message);
  }

  managerOf(dataSource: string): TransactionManager {
    const manager = this.managers.get(dataSource);
    if (!manager)
      throw this.orm.groovy.unsupported(`a transaction on the unknown data source \`${dataSource}\``);
    return manager;
  }

  /** Whether the method's monitor is outside its transaction, and so is held until after the commit. */
  private locksOutside({ modifiers, annotations }: DeclaredMethod, transactional: Annotation): boolean {
    const position = annotations.findIndex(({ type }) => type.simpleName === 'Synchronized');
    if (position < 0) return modifiers.has('synchronized');
    return this.profile.monitorIsAlwaysOutermost || position > annotations.indexOf(transactional);
  }

  private proxiedStatus(): Status {
    const frame = this.frames.get().findLast(({ isProxied }) => isProxied);
    if (!frame)
      throw this.orm.groovy.error(
        NoTransactionException,
        'No transaction aspect-managed TransactionStatus in scope',
      );
    return frame.status;
  }
}

function* inFrame(frames: Frame[], frame: Frame, proceed: () => Task<Value>): Task<Value> {
  frames.push(frame);
  try {
    return yield* proceed();
  } finally {
    frames.pop();
  }
}

/** A class's annotation covers its own public methods, but not the accessors of its properties. */
function annotationFor(method: DeclaredMethod, type: GroovyClass): Annotation | undefined {
  if (method.isAbstract || annotationOn(method, ...NOT_TRANSACTIONAL)) return undefined;
  const accessed = /^(?:get|set|is)(\w)(\w*)$/.exec(method.name);
  const isAccessor =
    accessed !== null && type.findField(`${accessed[1]?.toLowerCase()}${accessed[2]}`) !== undefined;
  const isCovered =
    !method.isStatic && !method.modifiers.has('private') && !method.modifiers.has('protected') && !isAccessor;
  const isLifecycle = method.annotations.some((annotation) =>
    /\.(PostConstruct|PreDestroy)$/.test(annotation.type.name),
  );
  return (
    annotationOn(method, ...GORM_ANNOTATIONS) ??
    (isCovered && !isLifecycle ? annotationOn(type, ...GORM_ANNOTATIONS) : undefined)
  );
}
