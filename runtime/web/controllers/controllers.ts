import { attempt } from '../../context/attempt.ts';
import {
  classOf,
  Closure,
  types,
  type DeclaredMethod,
  type GroovyClass,
  type MethodWrapper,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { Halt } from '../../trace/fault.ts';
import { VALIDATEABLE } from '../../validation/index.ts';
import type { Exchange } from '../servlet/exchange.ts';
import type { Web } from '../web.ts';
import { ActionArguments, isCommandType, type ActionParameter } from './action-arguments.ts';
import { CONTROLLER } from './controller-api.ts';
import { ControllerClass, type Action } from './controller-class.ts';

const SCOPES = ['singleton', 'prototype', 'session'];
const TRANSACTION_MARKS: ReadonlySet<string> = new Set(['Transactional', 'ReadOnly']);

/** The application's controllers: it does to their classes what Grails' compiler does, and calls their actions. */
export class Controllers {
  readonly all: ControllerClass[] = [];
  private readonly defaultScope: string;
  /** What surrounds the binding of each action's arguments, such as its transaction. */
  private readonly aroundBinding: Map<Action, readonly MethodWrapper[]> = new Map();

  private readonly handlers: MethodWrapper = (self, _, proceed) => this.handlingExceptions(self, proceed());

  constructor(private readonly web: Web) {
    this.defaultScope =
      web.context.settings.text('grails.controllers.defaultScope') ?? web.profile.controllerScope;
  }

  *register(type: GroovyClass): Task<void> {
    const { groovy, context } = this.web;
    groovy.addInterface(type, CONTROLLER);
    const controller = new ControllerClass(type, groovy);
    for (const action of controller.actions.values())
      if ('parameters' in action) this.transform(controller, action);
    if (type.isAbstract) return;
    yield* controller.readConventions();
    const scope = this.scopeOf(controller);
    if (!SCOPES.includes(scope)) throw Halt.unsupported(`the controller scope \`${scope}\``, type.at);
    context.beans.define(type.name, type, { scope: scope === 'singleton' ? scope : 'prototype' });
    this.all.push(controller);
  }

  /** Spring keeps a controller of the session scope among the session's attributes. */
  *instanceFor(exchange: Exchange, controller: ControllerClass): Task<Value> {
    const { name } = controller.type;
    const kept = this.scopeOf(controller) === 'session' ? exchange.openSession().attributes : undefined;
    const instance = kept?.get(name) ?? (yield* this.web.context.beans.get(name)) ?? null;
    kept?.set(name, instance);
    return instance;
  }

  private scopeOf(controller: ControllerClass): string {
    return controller.scope ?? this.defaultScope;
  }

  /** A URL with no namespace reaches a controller that has one, unless another of that name has none. */
  find(name: string | null, action: string | null, namespace: string | null): ControllerClass | undefined {
    const named = this.all.filter(
      (controller) => controller.name === name && (action === null || controller.actions.has(action)),
    );
    return (
      named.find((controller) => controller.namespace === namespace) ??
      (namespace === null ? named.at(-1) : undefined)
    );
  }

  classOf(instance: Value): ControllerClass | undefined {
    return this.all.find(({ type }) => type === classOf(instance));
  }

  *invoke(exchange: Exchange, controller: ControllerClass, instance: Value, action: Action): Task<Value> {
    const closure = 'parameters' in action ? null : yield* this.web.groovy.getProperty(instance, action.name);
    for (const { type } of parametersOf(action, closure)) this.adoptCommand(type);
    const run = (this.aroundBinding.get(action) ?? [this.handlers]).reduceRight<() => Task<Value>>(
      (proceed, wrapper) => () => wrapper(instance, [], proceed),
      () => this.bindAndCall(new ActionArguments(exchange, controller, instance), instance, action, closure),
    );
    return yield* run();
  }

  private *bindAndCall(
    binding: ActionArguments,
    instance: Value,
    action: Action,
    closure: Value,
  ): Task<Value> {
    const { groovy, context } = this.web;
    const parameters = parametersOf(action, closure);
    const args =
      parameters.length > 0
        ? yield* context.recorder.at(action.at, binding.resolve(action.name, parameters))
        : [];
    return yield* 'parameters' in action
      ? groovy.invokeMethod(instance, action, args)
      : groovy.call(closure, args);
  }

  /** An action with parameters gets a twin without any, which takes them from the request. */
  private transform(controller: ControllerClass, method: DeclaredMethod): void {
    if (this.aroundBinding.has(method)) return;
    const { groovy, profile } = this.web;
    const hasTwin = method.parameters.length > 0;
    if (profile.handlersRunInTransaction) {
      this.aroundBinding.set(method, hasTwin ? [...shareWithTwin(method), this.handlers] : []);
      method.wrappers.push(this.handlers);
    } else {
      groovy.around(method, this.handlers);
      this.aroundBinding.set(method, hasTwin ? method.wrappers.splice(0) : []);
    }
    for (const { type } of method.parameters) this.adoptCommand(type);
    if (!hasTwin) return;
    const fromRequest = (self: Value): Task<Value> =>
      this.invoke(this.web.exchange, this.classOf(self) ?? controller, self, method);
    groovy.extend(method.owner, { methods: { [`${method.name}()`]: fromRequest } });
  }

  /** A command class that is written among the controllers is `Validateable` without saying so. */
  private adoptCommand(type: GroovyClass): void {
    if (!isCommandType(type) || type.origin !== 'source') return;
    this.web.binder.commandClasses.add(type);
    const isAmongControllers = type.at?.file.startsWith('grails-app/controllers/');
    if (isAmongControllers && !type.isSubclassOf(VALIDATEABLE))
      this.web.groovy.addInterface(type, VALIDATEABLE);
  }

  private *handlingExceptions(instance: Value, work: Task<Value>): Task<Value> {
    const { groovy } = this.web;
    const controller = this.classOf(instance);
    if (!controller?.exceptionHandlers.length) return yield* work;
    const result = yield* attempt(work);
    if (!result.failure) return result.value;
    const handler = controller.handlerFor(result.failure.type);
    if (!handler) throw result.thrown;
    groovy.host.onCatch?.(result.failure, handler.at);
    return yield* groovy.invokeMethod(instance, handler, [result.failure]);
  }
}

/** The twin gets a copy of the action's own transaction, and takes over the one that the class asks for. */
function shareWithTwin({ annotations, wrappers }: DeclaredMethod): MethodWrapper[] {
  const isMarked = annotations.some(({ type }) => TRANSACTION_MARKS.has(type.simpleName));
  return isMarked ? [...wrappers] : wrappers.splice(0);
}

function parametersOf(action: Action, closure: Value): readonly ActionParameter[] {
  if ('parameters' in action) return action.parameters;
  if (!(closure instanceof Closure)) return [];
  const names = closure.syntax?.parameters?.map(({ name }) => name) ?? [];
  return names.map((name, index) => ({
    name,
    type: closure.parameterTypes[index] ?? types.Object,
    annotations: [],
  }));
}
