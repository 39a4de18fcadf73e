import type { RunContext } from '../context/run-context.ts';
import {
  classOf,
  defineClass,
  defineException,
  defineInterface,
  GroovyMap,
  GroovyObject,
  listOf,
  typed,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Thrown,
  type Value,
} from '../groovy/index.ts';
import type { ErrorImage } from '../trace/events.ts';
import { findProperty } from './bean-properties.ts';
import { fieldCodes } from './message-codes.ts';
import { FieldError, itemsOf, ObjectError, optionalText } from './object-error.ts';

/** Spring's `Errors`: what binding and validation found wrong with one object, in the order found. */
export class Errors extends GroovyObject {
  readonly all: ObjectError[] = [];
  /** Goes before every field name while an associated object is validated, such as `lines[0].`. */
  nestedPath: string = '';

  constructor(
    private readonly context: RunContext,
    readonly target: Value,
    readonly objectName: string = classOf(target).name,
    readonly type: GroovyClass = VALIDATION_ERRORS,
  ) {
    super();
  }

  get errorCount(): number {
    return this.all.length;
  }

  get fieldErrors(): FieldError[] {
    return this.all.filter((error) => error instanceof FieldError);
  }

  get globalErrors(): ObjectError[] {
    return this.all.filter((error) => !(error instanceof FieldError));
  }

  hasErrors(): boolean {
    return this.all.length > 0;
  }

  /** A name that ends in `*` matches every field that starts with it. */
  errorsOn(field: string | undefined): FieldError[] {
    if (field === undefined) return this.fieldErrors;
    const path = this.nestedPath + field;
    return this.fieldErrors.filter((error) =>
      path.endsWith('*') ? error.field.startsWith(path.slice(0, -1)) : error.field === path,
    );
  }

  hasFieldErrors(field?: string): boolean {
    return this.errorsOn(field).length > 0;
  }

  add(...errors: readonly ObjectError[]): void {
    this.all.push(...errors);
  }

  /** Drops the errors of all other fields. */
  keepOnly(fields: readonly string[]): void {
    const kept = this.all.filter((error) => !(error instanceof FieldError) || fields.includes(error.field));
    this.all.splice(0, Infinity, ...kept);
  }

  codesFor(code: string, field: string, type: GroovyClass | null): string[] {
    return fieldCodes(code, this.objectName, this.nestedPath + field, type);
  }

  reject(code: string, args: Value[] | null = null, defaultMessage: string | null = null): void {
    const { objectName } = this;
    this.add(new ObjectError({ objectName, codes: [`${code}.${objectName}`, code], args, defaultMessage }));
  }

  *rejectValue(
    field: string | null,
    code: string,
    args: Value[] | null = null,
    defaultMessage: string | null = null,
  ): Task<void> {
    if (!field && !this.nestedPath) return this.reject(code, args, defaultMessage);
    const path = (this.nestedPath + (field ?? '')).replace(/\.$/, '');
    const { value, type } = yield* this.read(path);
    const codes = fieldCodes(code, this.objectName, path, type);
    this.add(
      new FieldError({ objectName: this.objectName, codes, args, defaultMessage }, path, value, false),
    );
  }

  *fieldValue(field: string): Task<Value> {
    const [error] = this.errorsOn(field);
    return error ? error.rejectedValue : (yield* this.read(this.nestedPath + field)).value;
  }

  /** Notes that the project looked at a domain object's errors. */
  traceRead(): this {
    const object = this.context.images.ref(this.target);
    if (object !== null && this.hasErrors()) this.context.recorder.record('errors-read', { object });
    return this;
  }

  /** Notes the latest error as one that the project's own code added to a domain object. */
  traceRejection(): void {
    const object = this.context.images.ref(this.target);
    const error = this.images().at(-1);
    if (object !== null && error) this.context.recorder.record('reject', { object, error });
  }

  images(): ErrorImage[] {
    return this.all.map((error) => ({
      field: error instanceof FieldError ? error.field : null,
      code: error.code ?? error.defaultMessage ?? 'error',
      rejected: this.context.images.of(error instanceof FieldError ? error.rejectedValue : null),
    }));
  }

  *lines(): Task<string[]> {
    const lines: string[] = [];
    for (const error of this.all) lines.push(yield* error.describe(this.context.groovy));
    return lines;
  }

  /** Follows a path such as `lines[0].quantity` from the target. */
  private *read(path: string): Task<{ value: Value; type: GroovyClass | null }> {
    const { groovy } = this.context;
    let value = this.target;
    let type: GroovyClass | null = null;
    for (const [, name, key = ''] of path.matchAll(/([^.[\]]+)|\[([^\]]*)\]/g)) {
      if (value instanceof GroovyMap) {
        [value, type] = [value.getText(name ?? key) ?? null, null];
      } else if (name === undefined) {
        [value, type] = [(yield* groovy.elementsOf(value))[Number(key)] ?? null, null];
      } else if (value !== null && groovy.hasProperty(value, name)) {
        type = findProperty(classOf(value), name)?.type ?? null;
        value = yield* groovy.getProperty(value, name);
      } else {
        throw notReadable(this.target, path, groovy);
      }
    }
    return { value, type };
  }
}

export const NOT_READABLE_PROPERTY = defineException(
  'org.springframework.beans.NotReadablePropertyException',
  types.RuntimeException,
);

export function notReadable(bean: Value, path: string, groovy: Groovy): Thrown {
  const problem = `Invalid property '${path}' of bean class [${classOf(bean).name}]`;
  const reason = `Bean property '${path}' is not readable or has an invalid getter method`;
  const hint = 'Does the return type of the getter match the parameter type of the setter?';
  return groovy.error(NOT_READABLE_PROPERTY, `${problem}: ${reason}: ${hint}`);
}

export const ERRORS = defineInterface('org.springframework.validation.Errors');
export const BINDING_RESULT = defineInterface('org.springframework.validation.BindingResult', {
  extends: [ERRORS],
});

export const BEAN_BINDING_RESULT: GroovyClass = defineClass<Errors>({
  name: 'org.springframework.validation.BeanPropertyBindingResult',
  implements: [BINDING_RESULT],
  methods: typed<Errors>()({
    'hasErrors()': (errors) => errors.hasErrors(),
    'getErrorCount()': (errors) => errors.errorCount,
    'getAllErrors()': (errors) => listOf(errors.all),
    'hasGlobalErrors()': (errors) => errors.globalErrors.length > 0,
    'getGlobalErrorCount()': (errors) => errors.globalErrors.length,
    'getGlobalErrors()': (errors) => listOf(errors.globalErrors),
    'getGlobalError()': (errors) => errors.globalErrors[0] ?? null,
    'hasFieldErrors(String?)': (errors, [field]) => errors.hasFieldErrors(field),
    'getFieldErrorCount(String?)': (errors, [field]) => errors.errorsOn(field).length,
    'getFieldErrors(String?)': (errors, [field]) => listOf(errors.errorsOn(field)),
    'getFieldError(String?)': (errors, [field]) => errors.errorsOn(field)[0] ?? null,
    'getAt(String)': (errors, [field]) => errors.errorsOn(field)[0] ?? null,
    'getFieldValue(String)': (errors, [field]) => errors.fieldValue(field),
    'getObjectName()': (errors) => errors.objectName,
    'getTarget()': (errors) => errors.target,
    'getNestedPath()': (errors) => errors.nestedPath,
    'setNestedPath(String | null)'(errors, [path]) {
      errors.nestedPath = path ? path.replace(/\.?$/, '.') : '';
      return null;
    },
    'pushNestedPath(String)'(errors, [path]) {
      errors.nestedPath += path.replace(/\.?$/, '.');
      return null;
    },
    'popNestedPath()'(errors) {
      errors.nestedPath = errors.nestedPath.replace(/[^.]*\.$/, '');
      return null;
    },
    'addError(Object)'(errors, [error]) {
      if (error instanceof ObjectError) errors.add(error);
      return null;
    },
    'addAllErrors(Object)'(errors, [other], groovy) {
      if (other instanceof Errors && other.objectName === errors.objectName) errors.add(...other.all);
      else throw groovy.error(types.IllegalArgumentException, 'Errors object needs to have same object name');
      return null;
    },
    *'reject(String, Object?, Object?)'(errors, [code, ...rest], groovy) {
      errors.reject(code, itemsOf(rest[0]), yield* optionalText(rest.at(-1), groovy));
      errors.traceRejection();
      return null;
    },
    *'rejectValue|putAt(String | null, String, Object?, Object?)'(errors, [field, code, ...rest], groovy) {
      yield* errors.rejectValue(field, code, itemsOf(rest[0]), yield* optionalText(rest.at(-1), groovy));
      errors.traceRejection();
      return null;
    },
    *'toString()'(errors) {
      return [`${errors.type.name}: ${errors.errorCount} errors`, ...(yield* errors.lines())].join('\n');
    },
  }),
  unsupported: [
    'model',
    'getModel',
    'getFieldType',
    'getRawFieldValue',
    'suppressedFields',
    'resolveMessageCodes',
    'failOnError',
  ],
});

export const VALIDATION_ERRORS: GroovyClass = defineClass({
  name: 'grails.validation.ValidationErrors',
  extends: BEAN_BINDING_RESULT,
});

/** GORM has a class of the same name, which it gives to domain objects. */
export const GORM_VALIDATION_ERRORS: GroovyClass = defineClass({
  name: 'org.grails.datastore.mapping.validation.ValidationErrors',
  extends: BEAN_BINDING_RESULT,
});
