import { decapitalize, type Groovy, type GroovyClass, type Task, type Value } from '../groovy/index.ts';
import { Halt } from '../trace/fault.ts';
import type { SourcePosition } from '../trace/position.ts';
import type { ConstraintDefinition } from './constraints/constraint.ts';
import type { Errors } from './errors.ts';
import type { MessageSource } from './messages/message-source.ts';
import { FieldError } from './object-error.ts';
import type { ValidationProfile } from './profile.ts';

/** What constraints need of the run that they are in. */
export interface ConstraintRegistry {
  readonly groovy: Groovy;
  readonly messages: MessageSource;
  readonly profile: ValidationProfile;
  definitionOf(name: string): ConstraintDefinition | undefined;
}

interface AppliedConstraint {
  readonly name: string;
  readonly definition: ConstraintDefinition;
  readonly parameter: Value;
}

/** A property with its constraints, in the order in which they were written. */
export class ConstrainedProperty {
  readonly applied: Map<string, AppliedConstraint> = new Map();
  /** Entries that check nothing, such as `bindable` and `widget`. */
  readonly metaConstraints: Map<string, Value> = new Map();

  constructor(
    private readonly registry: ConstraintRegistry,
    readonly owner: GroovyClass,
    readonly name: string,
    readonly type: GroovyClass,
    readonly at: SourcePosition | null,
  ) {}

  get nullable(): boolean {
    return this.parameter('nullable') === true;
  }

  parameter(constraint: string): Value | undefined {
    return this.applied.get(constraint)?.parameter ?? this.metaConstraints.get(constraint);
  }

  supports(constraint: string): boolean {
    return this.registry.definitionOf(constraint)?.supports?.(this.type) ?? true;
  }

  apply(name: string, parameter: Value): void {
    const definition = this.registry.definitionOf(name);
    if (!definition) {
      this.metaConstraints.set(name, parameter);
    } else if (parameter === null) {
      this.applied.delete(name);
    } else {
      const demand = definition.demands?.(parameter, this.type);
      const subject = `Parameter for constraint [${name}] of property [${this.name}] of class [${this.owner.name}]`;
      if (demand) throw Halt.startup(`${subject} must ${demand}`, this.at);
      this.applied.set(name, { name, definition, parameter });
    }
  }

  *validate(target: Value, value: Value, errors: Errors): Task<void> {
    for (const constraint of this.applied.values()) {
      if (!constraint.definition.vetoes || !appliesTo(value, constraint)) continue;
      const before = errors.errorCount;
      yield* this.check(constraint, target, value, errors);
      if (errors.errorCount > before) return;
    }
    for (const constraint of this.applied.values()) {
      if (!constraint.definition.vetoes && appliesTo(value, constraint))
        yield* this.check(constraint, target, value, errors);
    }
  }

  private check(constraint: AppliedConstraint, target: Value, value: Value, errors: Errors): Task<void> {
    const { definition, parameter } = constraint;
    const reject = (code: string, ...more: Value[]): Task<void> =>
      this.reject(constraint, errors, code, { target, value }, definition.vetoes ? [] : [value, ...more]);
    const { groovy, profile } = this.registry;
    return definition.check({ target, value, property: this, parameter, errors, groovy, profile, reject });
  }

  private *reject(
    constraint: AppliedConstraint,
    errors: Errors,
    code: string,
    { target, value }: Record<'target' | 'value', Value>,
    more: Value[],
  ): Task<void> {
    const { messages, groovy } = this.registry;
    const owners = [this.owner.name, decapitalize(this.owner.simpleName)];
    const label = (path: string): string | undefined =>
      owners.map((owner) => messages.pattern(`${owner}${path}.label`)).find((text) => text !== undefined);
    const qualified = (ending: string): string[] => owners.map((owner) => `${owner}.${this.name}.${ending}`);
    const codes = [...qualified(`${constraint.name}.error`), ...qualified(code), code].flatMap((each) =>
      errors.codesFor(each, this.name, this.type),
    );
    const { message } = constraint.definition;
    const details = {
      objectName: errors.objectName,
      codes: [...new Set(codes)],
      args: [label(`.${this.name}`) ?? this.name, label('') ?? this.owner, ...more],
      defaultMessage: message ? (messages.pattern(message.code) ?? message.text) : null,
    };
    // The error holds the property as it is now, which `scale` may have rounded since the checks began.
    const rejected = groovy.hasProperty(target, this.name)
      ? yield* groovy.getProperty(target, this.name)
      : value;
    errors.add(new FieldError(details, errors.nestedPath + this.name, rejected, false));
  }
}

function appliesTo(value: Value, { definition }: AppliedConstraint): boolean {
  return (value !== null && value !== '') || (definition.alsoChecks?.includes(value) ?? false);
}
