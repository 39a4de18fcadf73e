import type { Groovy, GroovyClass, Task, Value } from '../../groovy/index.ts';
import type { ConstrainedProperty } from '../constrained-property.ts';
import type { Errors } from '../errors.ts';
import type { ValidationProfile } from '../profile.ts';

/** One value, put to one constraint. */
export interface Check {
  readonly target: Value;
  readonly value: Value;
  readonly property: ConstrainedProperty;
  /** What the constraint was given, such as the `3..8` of `size: 3..8`. */
  readonly parameter: Value;
  readonly errors: Errors;
  readonly groovy: Groovy;
  readonly profile: ValidationProfile;
  /** Adds an error whose message arguments are the property, its class, the value and `more`. */
  reject(code: string, ...more: Value[]): Task<void>;
}

export interface ConstraintDefinition {
  /** The code of the default message, and Grails' own text for when no bundle has that code. */
  readonly message?: { readonly code: string; readonly text: string | null };
  /** It runs before the others, which are skipped when it fails. Its message is not given the value. */
  readonly vetoes?: true;
  /** Most constraints let null and the empty string pass. */
  readonly alsoChecks?: readonly (null | '')[];
  /** Whether it applies to a property of this type. Without it, it applies to all. */
  supports?(type: GroovyClass): boolean;
  /** How the parameter is wrong, in words that follow "must", or undefined when it is right. */
  demands?(parameter: Value, type: GroovyClass): string | undefined;
  check(check: Check): Task<void>;
}
