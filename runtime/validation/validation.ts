import type { RunContext } from '../context/run-context.ts';
import {
  classOf,
  Throwable,
  type Groovy,
  type GroovyClass,
  type GroovyMap,
  type Task,
  type Thrown,
  type Value,
} from '../groovy/index.ts';
import type { EventId } from '../trace/events.ts';
import { constraintsMap } from './constrained-view.ts';
import { runConstraintsBlock } from './constraints-builder.ts';
import {
  ConstraintsEvaluator,
  type Constraints,
  type EvaluatorHost,
  type PersistentProperty,
} from './constraints-evaluator.ts';
import { BUILT_IN_CONSTRAINTS } from './constraints/built-in.ts';
import type { ConstraintDefinition } from './constraints/constraint.ts';
import { GORM_VALIDATION_ERRORS, VALIDATION_ERRORS } from './errors-classes.ts';
import { Errors } from './errors.ts';
import type { MessageSource } from './messages/message-source.ts';
import type { ValidationProfile } from './profile.ts';
import { VALIDATEABLE, validateableApi } from './validateable.ts';
import { ValidationException } from './validation-exception.ts';

/** The constraints of a run's classes, and the errors of its objects. */
export class Validation implements EvaluatorHost {
  readonly groovy: Groovy;
  readonly shared: Map<string, GroovyMap> = new Map();
  private readonly definitions: Map<string, ConstraintDefinition> = new Map(
    Object.entries(BUILT_IN_CONSTRAINTS),
  );
  private readonly persistentProperties: Map<GroovyClass, readonly PersistentProperty[]> = new Map();
  private readonly constraints: Map<GroovyClass, Constraints> = new Map();
  private readonly errors: Map<Value, Errors> = new Map();
  private readonly binds: Map<Value, Map<string, EventId>> = new Map();

  constructor(
    private readonly context: RunContext,
    readonly messages: MessageSource,
    readonly profile: ValidationProfile,
  ) {
    this.groovy = context.groovy;
    this.groovy.extend(VALIDATEABLE, validateableApi(this));
    this.addErrorsApi(VALIDATEABLE);
  }

  *readSharedConstraints(): Task<void> {
    const { shared } = this;
    function* constrain(name: string, constraints: GroovyMap): Task<boolean> {
      shared.set(name, constraints);
      return true;
    }
    const block = this.context.settings.value('grails.gorm.default.constraints');
    yield* runConstraintsBlock(block, null, { constrain }, this.groovy);
  }

  registerConstraint(name: string, definition: ConstraintDefinition): void {
    this.definitions.set(name, definition);
  }

  definitionOf(name: string): ConstraintDefinition | undefined {
    return this.definitions.get(name);
  }

  persistentPropertiesOf(type: GroovyClass): readonly PersistentProperty[] | undefined {
    return this.persistentProperties.get(type);
  }

  /** A domain class must be given its persistent properties the first time. */
  *constraintsOf(type: GroovyClass, persistentProperties?: readonly PersistentProperty[]): Task<Constraints> {
    if (persistentProperties) this.persistentProperties.set(type, persistentProperties);
    const constraints = this.constraints.get(type) ?? (yield* this.adHocConstraints(type, [], true));
    this.constraints.set(type, constraints);
    return constraints;
  }

  *adHocConstraints(type: GroovyClass, blocks: readonly Value[], inherit: boolean): Task<Constraints> {
    const nullable = type.isSubclassOf(VALIDATEABLE) && (yield* this.groovy.invoke(type, 'defaultNullable'));
    const evaluator = new ConstraintsEvaluator(this, type, nullable === true);
    return yield* evaluator.evaluate([...(inherit ? yield* evaluator.declaredBlocks() : []), ...blocks]);
  }

  newErrors(object: Value, objectName: string = classOf(object).name): Errors {
    return new Errors(this.context, object, objectName, VALIDATION_ERRORS);
  }

  errorsOf(object: Value): Errors {
    const errors = this.errors.get(object) ?? this.ownErrors(object);
    this.errors.set(object, errors);
    return errors;
  }

  setErrors(object: Value, errors: Errors | null): void {
    if (errors) this.errors.set(object, errors);
    else this.errors.delete(object);
  }

  /** Gives the object new errors, which keep only its binding failures. */
  resetErrors(object: Value): Errors {
    const errors = this.ownErrors(object);
    errors.add(...this.errorsOf(object).fieldErrors.filter((error) => error.bindingFailure));
    this.setErrors(object, errors);
    return errors;
  }

  private ownErrors(object: Value): Errors {
    const type = classOf(object);
    const isGorms = this.profile.gormHasOwnErrors && this.persistentProperties.has(type);
    const errorsType = isGorms ? GORM_VALIDATION_ERRORS : VALIDATION_ERRORS;
    return new Errors(this.context, object, type.name, errorsType);
  }

  addErrorsApi(type: GroovyClass): void {
    const replace = (self: Value, [errors]: Value[]): null => {
      this.setErrors(self, errors instanceof Errors ? errors : null);
      return null;
    };
    this.groovy.extend(type, {
      methods: {
        'getErrors()': (self) => this.errorsOf(self).traceRead(),
        'hasErrors()': (self) => this.errorsOf(self).traceRead().hasErrors(),
        'setErrors(Object)': replace,
        'clearErrors()': replace,
      },
      statics: {
        'getConstrainedProperties()': (owner) => {
          if (this.profile.hasConstrainedProperties) return this.constrainedProperties(owner);
          throw this.groovy.unsupported('`constrainedProperties` on this version of Grails');
        },
      },
    });
  }

  noteBind(object: Value, property: string, bind: EventId): void {
    this.binds.set(object, (this.binds.get(object) ?? new Map<string, EventId>()).set(property, bind));
  }

  /** Its causes are the binds that put the rejected values where they are, and what `changesTo` knows of them. */
  recordValidation(
    object: Value,
    errors: Errors,
    changesTo: (properties: readonly string[]) => EventId[] = () => [],
  ): EventId {
    const { recorder, images } = this.context;
    const properties = errors.fieldErrors.map(({ field }) => field.replace(/[.[].*/s, ''));
    const binds = properties.flatMap((property) => this.binds.get(object)?.get(property) ?? []);
    const details = {
      target: classOf(object).simpleName,
      object: images.ref(object),
      errors: errors.images(),
    };
    return recorder.record('validate', details, { causes: [...binds, ...changesTo(properties)] });
  }

  *failure(message: string, errors: Errors, causes: readonly (EventId | null)[] = []): Task<Thrown> {
    const exception = yield* this.groovy.construct(ValidationException, [message, errors]);
    if (!(exception instanceof Throwable)) throw new Error('A ValidationException is no Throwable.');
    return this.context.exceptions.causedBy(causes, () => this.groovy.raise(exception));
  }

  private *constrainedProperties(type: GroovyClass): Task<Value> {
    return constraintsMap(yield* this.constraintsOf(type));
  }
}
