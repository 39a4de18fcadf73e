import { Closure, GroovyMap, type Task, type Value } from '../../groovy/index.ts';
import { itemsOf } from '../../validation/index.ts';
import type { Exchange } from '../servlet/exchange.ts';
import type { ControllerClass } from './controller-class.ts';

/** The `beforeInterceptor` and `afterInterceptor` of one controller, for one action. Later versions ignore them. */
export class ControllerHooks {
  constructor(
    private readonly exchange: Exchange,
    private readonly controller: ControllerClass,
    private readonly instance: Value,
    private readonly action: string,
  ) {}

  /** Only `false` itself stops the action. */
  *before(): Task<boolean> {
    const hook = yield* this.find('beforeInterceptor');
    return !hook || (yield* this.exchange.web.groovy.call(hook)) !== false;
  }

  *after(): Task<void> {
    const { exchange } = this;
    const { groovy, profile } = exchange.web;
    const hook = yield* this.find('afterInterceptor');
    if (!hook) return;
    if (hook.parameterCount < 1 || hook.parameterCount > 2)
      throw groovy.error(
        profile.exceptions.ControllerExecution,
        'An afterInterceptor takes one or two parameters',
      );
    const args = [exchange.modelAndView?.model ?? new GroovyMap(), exchange.modelAndView];
    if ((yield* groovy.call(hook, args.slice(0, hook.parameterCount))) === false)
      exchange.modelAndView = null;
  }

  /** A hook is a closure, or a map with the closure as its `action`, and `except` or `only`. */
  private *find(name: string): Task<Closure | undefined> {
    const { groovy, profile } = this.exchange.web;
    if (profile.aroundActions !== 'filters' || !this.controller.type.findField(name)) return undefined;
    const declared = yield* groovy.getProperty(this.instance, name);
    const hook =
      declared instanceof GroovyMap ? this.covers(declared) && declared.getText('action') : declared;
    return hook instanceof Closure ? hook : undefined;
  }

  private covers(declared: GroovyMap): boolean {
    const [except, only] = [declared.getText('except'), declared.getText('only')];
    const names = (listed: Value): boolean => (itemsOf(listed) ?? [listed]).includes(this.action);
    if (except !== undefined) return !names(except);
    return only === undefined || names(only);
  }
}
