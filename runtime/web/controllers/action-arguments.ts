import { BindTrail, PRIMITIVE_TYPES, SourceView } from '../../binding/index.ts';
import { attempt } from '../../context/attempt.ts';
import {
  annotationOn,
  defaultValueOf,
  GroovyMap,
  types,
  type GroovyClass,
  type Parameter,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { FieldError, ObjectError, type Errors } from '../../validation/index.ts';
import { toPrimitive } from '../servlet/converting-map.ts';
import type { Exchange } from '../servlet/exchange.ts';
import { REQUEST_PARAMETER, type ControllerClass } from './controller-class.ts';

export type ActionParameter = Pick<Parameter, 'name' | 'type' | 'annotations'>;

const NEEDS_ARGUMENTS = /^java\.(math\.|time\.|sql\.|net\.|util\.(UUID|Locale|Currency)$)/;

function isSimple(type: GroovyClass): boolean {
  return type === types.String || PRIMITIVE_TYPES.some((primitive) => primitive.boxed === type.boxed);
}

/** Anything else that is concrete is a command object. An argument of an abstract type stays null. */
export function isCommandType(type: GroovyClass): boolean {
  return !isSimple(type) && type !== types.Object && !type.isAbstract && !type.componentType;
}

/** Makes the arguments of an action from the request. */
export class ActionArguments {
  private readonly errors: Errors;

  constructor(
    private readonly exchange: Exchange,
    private readonly controller: ControllerClass,
    private readonly instance: Value,
  ) {
    this.errors = exchange.web.validation.newErrors(new GroovyMap(), 'controller');
  }

  *resolve(action: string, parameters: readonly ActionParameter[]): Task<Value[]> {
    const { groovy, context } = this.exchange.web;
    const { recorder } = context;
    this.exchange.errors = this.errors;
    const args: Value[] = [];
    let span: number | undefined;
    for (const parameter of parameters) {
      if (isSimple(parameter.type)) {
        span ??= recorder.record('binding', { via: 'arguments', target: action, object: null });
        args.push(yield* recorder.within(span, this.simple(parameter)));
      } else if (parameter.type === types.Object) {
        // Grails declares no variable for it, so its name is looked up on the controller.
        args.push(yield* groovy.getProperty(this.instance, parameter.name));
      } else {
        span = undefined;
        args.push(isCommandType(parameter.type) ? yield* this.command(parameter) : null);
      }
    }
    return args;
  }

  private *simple(parameter: ActionParameter): Task<Value> {
    const { name, type } = parameter;
    const { groovy, context } = this.exchange.web;
    const renamed = annotationOn(parameter, REQUEST_PARAMETER);
    const key = renamed
      ? yield* groovy.text((yield* groovy.annotationValue(renamed, 'value')) ?? name)
      : name;
    const raw = this.exchange.params.getText(key);
    const trail = new BindTrail(context, key, raw ?? null);
    if (raw === undefined) {
      trail.skip('not in the request');
      return defaultValueOf(type);
    }
    if (type !== types.String) trail.step(`convert to ${type.simpleName}`);
    const value = yield* type === types.String ? groovy.cast(raw, type) : toPrimitive(raw, type, groovy);
    if (value !== null || type === types.String) {
      trail.bound(value);
      return value;
    }
    const code = `params.${name}.conversion.error`;
    const details = {
      objectName: 'controller',
      codes: this.errors.codesFor(code, name, null),
      defaultMessage: null,
    };
    this.errors.add(new FieldError(details, name, null, false));
    trail.fail(code, `it is no ${type.simpleName}`);
    return defaultValueOf(type);
  }

  private *command({ name, type }: ActionParameter): Task<Value> {
    const { groovy, context, validation } = this.exchange.web;
    if (type.origin !== 'source' || type.isEnum) return yield* this.libraryCommand(name, type);
    const made = yield* attempt(this.loadAndBind(name, type));
    if (made.failure && this.controller.handlerFor(made.failure.type)) throw made.thrown;
    const command = made.failure ? yield* groovy.construct(type) : made.value;
    if (command === null) return null;
    if (made.failure) {
      const defaultMessage = `Error occurred initializing command object [${name}]. ${made.failure.message}`;
      validation.errorsOf(command).add(new ObjectError({ objectName: name, defaultMessage }));
    }
    yield* context.beans.autowire(command);
    if (groovy.respondsTo(command, 'validate', [])) yield* groovy.invoke(command, 'validate');
    return command;
  }

  /** Grails takes even a `Date` or a `BigDecimal` for a command object, and calls a constructor with no arguments. */
  private *libraryCommand(name: string, type: GroovyClass): Task<Value> {
    const { groovy, context, profile } = this.exchange.web;
    const raw = this.exchange.params.getText(name) ?? null;
    new BindTrail(context, name, raw).skip(
      `an argument of type ${type.simpleName} is taken for a command object`,
    );
    if (!type.isEnum && !NEEDS_ARGUMENTS.test(type.name)) return yield* groovy.construct(type);
    const missing = groovy.error(types.NoSuchMethodException, `${type.name}.<init>()`);
    throw profile.wrapsMissingConstructor
      ? groovy.error(types.InstantiationException, type.name, missing.throwable)
      : missing;
  }

  /** A domain object with an id is loaded, and bound only if the method writes; one with no id is new only for a POST. */
  private *loadAndBind(name: string, type: GroovyClass): Task<Value> {
    const { exchange } = this;
    const { groovy, binder, context } = exchange.web;
    const whole = yield* context.exceptions.quietly(exchange.requestObject.bindingSource());
    const nested = whole.getText(name);
    const source = nested instanceof GroovyMap ? nested : whole;
    const isDomain = this.isDomain(type);
    const id = isDomain ? tidyId(source.getText('id') ?? exchange.params.getText('id') ?? null) : null;
    if (id === null && isDomain && exchange.method !== 'POST') return null;
    const command = yield* id === null ? groovy.construct(type) : this.load(name, type, id);
    if (command !== null && (id === null || ['POST', 'PUT', 'PATCH'].includes(exchange.method))) {
      yield* binder.bind(command, new SourceView(source), {
        via: 'command',
        path: source === whole ? '' : `${name}.`,
      });
    }
    return command;
  }

  private *load(name: string, type: GroovyClass, id: Value): Task<Value> {
    const loaded = yield* attempt(this.exchange.web.groovy.invoke(type, 'get', [id]));
    if (!loaded.failure) return loaded.value;
    this.errors.reject(
      `${this.controller.type.name}.commandObject.${name}.error`,
      null,
      loaded.failure.message,
    );
    return null;
  }

  private isDomain(type: GroovyClass): boolean {
    const { domain, profile } = this.exchange.web;
    const isVersioned = ['id', 'version'].every((name) => type.findField(name));
    return domain.entityOf(type) !== undefined || (profile.takesVersionedCommandForDomain && isVersioned);
  }
}

function tidyId(id: Value): Value {
  if (typeof id !== 'string') return id;
  return ['', 'null'].includes(id.trim()) ? null : id.trim();
}
