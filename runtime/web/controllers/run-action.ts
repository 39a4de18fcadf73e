import { GroovyMap, type Task } from '../../groovy/index.ts';
import type { Exchange } from '../servlet/exchange.ts';
import type { ControllerClass } from './controller-class.ts';
import { ControllerHooks } from './controller-hooks.ts';
import { TokenOutcome } from './form-tokens.ts';
import { ModelAndView } from './model-and-view.ts';
import { CHAIN_MODEL } from './redirect.ts';

/** Calls the action that a request was mapped to, and takes its result for the model or the view. */
export function* runAction(
  exchange: Exchange,
  controller: ControllerClass,
  checksMethod: boolean,
): Task<void> {
  const { context, controllers, profile } = exchange.web;
  const { response, flash } = exchange;
  const name = (exchange.handling.actionName ??= controller.defaultAction);
  const action = controller.actions.get(name);
  if (!action) return response.sendError(404);
  if (checksMethod && !(yield* controller.allows(name, exchange.method))) return response.sendError(405);
  const instance = yield* controllers.instanceFor(exchange, controller);
  const hooks = new ControllerHooks(exchange, controller, instance, name);
  if (!(yield* hooks.before())) return;
  context.recorder.record(
    'action',
    { controller: controller.type.simpleName, action: name },
    { at: action.at },
  );
  const returned = yield* controllers.invoke(exchange, controller, instance, action);
  const result = returned instanceof TokenOutcome ? returned.result : returned;
  if (returned instanceof TokenOutcome && !returned.isValid)
    flash.putText('invalidToken', exchange.params.getText('SYNCHRONIZER_TOKEN') ?? null);

  const isAnswered =
    !exchange.needsView || exchange.hasRedirected || response.committed || response.status >= 300;
  if (result instanceof ModelAndView) exchange.modelAndView ??= result;
  else if (result instanceof GroovyMap)
    exchange.modelAndView ??= new ModelAndView(name, flash.getText(CHAIN_MODEL) ?? null, result);
  else if ((result === null || profile.viewsAnyResult) && !isAnswered)
    exchange.modelAndView ??= new ModelAndView(name);
  yield* hooks.after();
}
