import type { RunContext } from '../context/run-context.ts';
import { GroovyObject, type GroovyClass, type Task, type Value } from '../groovy/index.ts';
import type { ErrorImage } from '../trace/events.ts';
import { fieldCodes } from './message-codes.ts';
import { FieldError, ObjectError } from './object-error.ts';
import { readPath } from './property-path.ts';

/** Spring's `Errors`: what binding and validation found wrong with one object, in the order found. */
export class Errors extends GroovyObject {
  readonly all: ObjectError[] = [];
  /** Goes before every field name while an associated object is validated, such as `lines[0].`. */
  nestedPath: string = '';

  constructor(
    private readonly context: RunContext,
    readonly target: Value,
    readonly objectName: string,
    readonly type: GroovyClass,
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
    const { value, type } = yield* readPath(this.target, path, this.context.groovy);
    const codes = fieldCodes(code, this.objectName, path, type);
    this.add(
      new FieldError({ objectName: this.objectName, codes, args, defaultMessage }, path, value, false),
    );
  }

  *fieldValue(field: string): Task<Value> {
    const [error] = this.errorsOn(field);
    if (error) return error.rejectedValue;
    return (yield* readPath(this.target, this.nestedPath + field, this.context.groovy)).value;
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
}
