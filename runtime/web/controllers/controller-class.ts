import {
  annotationOn,
  Closure,
  decapitalize,
  defineAnnotation,
  GroovyMap,
  types,
  type DeclaredMethod,
  type Field,
  type Groovy,
  type GroovyClass,
  type Task,
} from '../../groovy/index.ts';
import { Halt } from '../../trace/fault.ts';
import { itemsOf, optionalText } from '../../validation/index.ts';

export const ACTION = defineAnnotation('grails.web.Action');
export const REQUEST_PARAMETER = defineAnnotation('grails.web.RequestParameter');

/** A public method, or a property that holds a closure, as actions once were. */
export type Action = DeclaredMethod | Field;

function isExceptionHandler({ parameters, modifiers }: DeclaredMethod): boolean {
  return (
    !modifiers.has('private') &&
    parameters.length === 1 &&
    parameters[0]?.type.isSubclassOf(types.Exception) === true
  );
}

function isAction(method: DeclaredMethod): boolean {
  const isPublic = !method.modifiers.has('private') && !method.modifiers.has('protected');
  if (method.owner.kind === 'trait' && !annotationOn(method, ACTION)) return false;
  return (
    isPublic &&
    !method.isStatic &&
    !method.isAbstract &&
    method.returnType !== types.void &&
    !isExceptionHandler(method)
  );
}

/** What Grails reads from a controller's class: its name, its actions and its static conventions. */
export class ControllerClass {
  readonly name: string;
  readonly actions: Map<string, Action> = new Map();
  /** Those of the class itself come before inherited ones. */
  readonly exceptionHandlers: readonly DeclaredMethod[];
  namespace: string | null = null;
  defaultAction: string = 'index';
  layout: string | null = null;
  scope: string | null = null;

  constructor(
    readonly type: GroovyClass,
    private readonly groovy: Groovy,
  ) {
    this.name = decapitalize(type.simpleName.replace(/Controller$/, ''));
    this.exceptionHandlers = type.allMethods().filter(isExceptionHandler);
    for (const owner of type.ancestry
      .filter(({ simpleName, kind }) => simpleName.endsWith('Controller') || kind === 'trait')
      .reverse()) {
      for (const field of owner.fields.filter(holdsAction)) this.actions.set(field.name, field);
      for (const method of owner.methods.filter(isAction)) this.addAction(method);
    }
    this.refuseRivalHandlers();
  }

  *readConventions(): Task<void> {
    this.namespace = yield* this.staticText('namespace');
    this.layout = yield* this.staticText('layout');
    this.scope = yield* this.staticText('scope');
    this.defaultAction = (yield* this.staticText('defaultAction')) ?? 'index';
    const [only, ...others] = this.actions.keys();
    if (only !== undefined && others.length === 0) this.defaultAction = only;
  }

  *allows(action: string, method: string): Task<boolean> {
    const allowed = yield* this.groovy.staticValue(this.type, 'allowedMethods');
    const methods = allowed instanceof GroovyMap ? allowed.getText(action) : null;
    return !methods || (itemsOf(methods) ?? [methods]).some((name) => String(name).toUpperCase() === method);
  }

  /** The handler for the closest superclass of the exception. */
  handlerFor(exception: GroovyClass): DeclaredMethod | undefined {
    const handles = (type: GroovyClass): DeclaredMethod | undefined =>
      this.exceptionHandlers.find(({ parameters }) => parameters[0]?.type === type);
    return exception.ancestry.map(handles).find(Boolean);
  }

  private *staticText(name: string): Task<string | null> {
    const value = yield* this.groovy.staticValue(this.type, name);
    return value instanceof Closure ? null : yield* optionalText(value, this.groovy);
  }

  private addAction(method: DeclaredMethod): void {
    if (this.actions.get(method.name)?.owner === method.owner) {
      throw Halt.compile(`Controller actions may not be overloaded, and [${method.name}] is.`, method.at);
    }
    const optional = method.parameters.find(({ hasDefault }) => hasDefault);
    if (optional)
      throw Halt.compile(
        `The parameter [${optional.name}] of an action may not have a default value.`,
        method.at,
      );
    this.actions.set(method.name, method);
  }

  private refuseRivalHandlers(): void {
    for (const handler of this.exceptionHandlers) {
      const type = handler.parameters[0]?.type;
      const first = this.exceptionHandlers.find(
        ({ owner, parameters }) => owner === handler.owner && parameters[0]?.type === type,
      );
      if (first === handler) continue;
      throw Halt.compile(
        `A controller may not have more than one handler for ${type?.simpleName}.`,
        handler.at,
      );
    }
  }
}

export function isHook({ name }: Field): boolean {
  return name === 'beforeInterceptor' || name === 'afterInterceptor';
}

function holdsAction(field: Field): boolean {
  return field.isProperty && !field.isStatic && !isHook(field) && field.initializer?.kind === 'closure';
}
