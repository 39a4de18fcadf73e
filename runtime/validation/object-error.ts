import {
  defineClass,
  defineInterface,
  GroovyArray,
  GroovyCollection,
  GroovyObject,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../groovy/index.ts';

export interface ErrorDetails {
  readonly objectName: string;
  /** The most specific first. */
  readonly codes?: readonly string[] | null;
  readonly args?: readonly Value[] | null;
  readonly defaultMessage: string | null;
}

/** Spring's error about an object as a whole. */
export class ObjectError extends GroovyObject {
  readonly objectName: string;
  readonly codes: readonly string[] | null;
  readonly args: readonly Value[] | null;
  readonly defaultMessage: string | null;

  constructor(details: ErrorDetails) {
    super();
    this.objectName = details.objectName;
    this.codes = details.codes ?? null;
    this.args = details.args ?? null;
    this.defaultMessage = details.defaultMessage;
  }

  get type(): GroovyClass {
    return OBJECT_ERROR;
  }

  get code(): string | null {
    return this.codes?.at(-1) ?? null;
  }

  *describe(groovy: Groovy): Task<string> {
    return `Error in object '${this.objectName}': ${yield* this.describeMessage(groovy)}`;
  }

  protected *describeMessage(groovy: Groovy): Task<string> {
    const args: string[] = [];
    for (const argument of this.args ?? []) args.push(yield* groovy.text(argument));
    const codes = this.codes?.join(',') ?? '';
    return `codes [${codes}]; arguments [${args.join(',')}]; default message [${this.defaultMessage}]`;
  }
}

export class FieldError extends ObjectError {
  constructor(
    details: ErrorDetails,
    readonly field: string,
    readonly rejectedValue: Value,
    /** The value never reached the property. */
    readonly bindingFailure: boolean,
  ) {
    super(details);
  }

  override get type(): GroovyClass {
    return FIELD_ERROR;
  }

  override *describe(groovy: Groovy): Task<string> {
    const where = `Field error in object '${this.objectName}' on field '${this.field}'`;
    const rejected = yield* groovy.text(this.rejectedValue);
    return `${where}: rejected value [${rejected}]; ${yield* this.describeMessage(groovy)}`;
  }
}

/** The elements of a list or an array that may be null. */
export function itemsOf(value: Value | undefined): Value[] | null {
  return value instanceof GroovyCollection ? [...value.items] : null;
}

export function* optionalText(value: Value | undefined, groovy: Groovy): Task<string | null> {
  return value === null || value === undefined ? null : yield* groovy.text(value);
}

/** Reads what both constructors end in: a default message, with or without codes and arguments before it. */
function* detailsFrom(objectName: Value, rest: Value[], groovy: Groovy): Task<ErrorDetails> {
  const [codes, args] = rest.slice(0, -1);
  return {
    objectName: yield* groovy.text(objectName),
    codes: itemsOf(codes)?.map(String),
    args: itemsOf(args),
    defaultMessage: yield* optionalText(rest.at(-1), groovy),
  };
}

export const RESOLVABLE = defineInterface('org.springframework.context.MessageSourceResolvable', {
  abstractMethods: ['getCodes'],
  methods: { 'getArguments()': () => null, 'getDefaultMessage()': () => null },
});

export const OBJECT_ERROR: GroovyClass = defineClass<ObjectError>({
  name: 'org.springframework.validation.ObjectError',
  implements: [RESOLVABLE],
  *construct([objectName = null, ...rest], groovy) {
    return new ObjectError(yield* detailsFrom(objectName, rest, groovy));
  },
  methods: {
    'getObjectName()': (error) => error.objectName,
    'getCode()': (error) => error.code,
    'getCodes()': ({ codes }) => codes && new GroovyArray(types.String, [...codes]),
    'getArguments()': ({ args }) => args && new GroovyArray(types.Object, [...args]),
    'getDefaultMessage()': (error) => error.defaultMessage,
    'toString()': (error, _, groovy) => error.describe(groovy),
  },
  unsupported: ['wrap', 'unwrap', 'contains'],
});

export const FIELD_ERROR: GroovyClass = defineClass<FieldError>({
  name: 'org.springframework.validation.FieldError',
  extends: OBJECT_ERROR,
  *construct([objectName = null, field = null, ...rest], groovy) {
    const [rejected = null, bindingFailure] = rest.length > 1 ? rest.splice(0, 2) : [];
    const details = yield* detailsFrom(objectName, rest, groovy);
    return new FieldError(details, yield* groovy.text(field), rejected, bindingFailure === true);
  },
  methods: {
    'getField()': (error) => error.field,
    'getRejectedValue()': (error) => error.rejectedValue,
    'isBindingFailure()': (error) => error.bindingFailure,
  },
});
