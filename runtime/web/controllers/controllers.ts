import { attempt } from '../../binding/index.ts';
import {
  classOf,
  Closure,
  types,
  type DeclaredMethod,
  type GroovyClass,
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

/** The application's controllers: it does to their classes what Grails' compiler does, and calls their actions. */
export class Controllers {
  readonly all: ControllerClass[] = [];
  private readonly defaultScope: string;
  private readonly guarded: Set<DeclaredMethod> = new Set();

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
    const scope = controller.scope ?? this.defaultScope;
    if (scope !== 'singleton' && scope !== 'prototype')
      throw Halt.unsupported(`the controller scope \`${scope}\``, type.at);
    context.beans.define(type.name, type, { scope });
    this.all.push(controller);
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
    const { groovy, context } = this.web;
    const closure = 'parameters' in action ? null : yield* groovy.getProperty(instance, action.name);
    const parameters = 'parameters' in action ? action.parameters : closureParameters(closure);
    for (const { type } of parameters) this.adoptCommand(type);
    function* bindAndCall(): Task<Value> {
      const resolving = new ActionArguments(exchange, controller).resolve(action.name, parameters);
      const args = parameters.length > 0 ? yield* context.recorder.at(action.at, resolving) : [];
      return yield* 'parameters' in action
        ? groovy.invokeMethod(instance, action, args)
        : groovy.call(closure, args);
    }
    return yield* this.handlingExceptions(instance, bindAndCall());
  }

  private transform(controller: ControllerClass, method: DeclaredMethod): void {
    if (this.guarded.has(method)) return;
    this.guarded.add(method);
    const { groovy } = this.web;
    for (const { type } of method.parameters) this.adoptCommand(type);
    groovy.around(method, (self, _, proceed) => this.handlingExceptions(self, proceed()));
    if (method.parameters.length === 0) return;
    // Called with no arguments, also from another action, it takes them from the request.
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

function closureParameters(closure: Value): ActionParameter[] {
  if (!(closure instanceof Closure)) return [];
  const names = closure.syntax?.parameters?.map(({ name }) => name) ?? [];
  return names.map((name, index) => ({
    name,
    type: closure.parameterTypes[index] ?? types.Object,
    annotations: [],
  }));
}
