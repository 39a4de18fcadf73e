import { DATA_BINDER } from '../../binding/index.ts';
import { defineInterface, typed, type Value } from '../../groovy/index.ts';
import { Errors } from '../../validation/index.ts';
import { TAG_CALLER } from '../gsp/tag-libraries.ts';
import type { Web } from '../web.ts';
import { withForm } from './form-tokens.ts';
import { withFormat } from './formats.ts';
import { ModelAndView } from './model-and-view.ts';
import { chain, CHAIN_MODEL, redirect } from './redirect.ts';
import { Rendering } from './render.ts';
import { respond } from './respond.ts';
import { SERVLET_ATTRIBUTES } from './web-attributes.ts';

/** What controllers, interceptors and filters can all do. */
export const RESPONDER = defineInterface('grails.artefact.controller.support.ResponseRenderer', {
  extends: [SERVLET_ATTRIBUTES, DATA_BINDER],
});

export const CONTROLLER = defineInterface('grails.artefact.Controller', { extends: [RESPONDER, TAG_CALLER] });

export function addControllerApi(web: Web): void {
  web.groovy.extend(RESPONDER, {
    methods: typed<Value>()({
      'render(Object, Object?)': (_, [first, second]) =>
        Rendering.render(web.exchange, second === undefined ? [first] : [first, second]),
      'redirect(Object)': (_, [destination]) => redirect(web.exchange, destination),
      'chain(Map)': (_, [args]) => chain(web.exchange, args),
      'forward(Map)': (_, [args]) => web.dispatcher.forward(web.exchange, args),
      'getChainModel()': () => web.exchange.flash.getText(CHAIN_MODEL) ?? null,
      'getModelAndView()': () => web.exchange.modelAndView,
      'setModelAndView(Object)': (_, [value]) =>
        (web.exchange.modelAndView = value instanceof ModelAndView ? value : null),
      'getGrailsLinkGenerator()': () => web.links,
      *'header(String, Object)'(_, [name, value], groovy) {
        if (value !== null) web.exchange.response.setHeader(name, yield* groovy.text(value));
        return null;
      },
    }),
  });
  web.groovy.extend(CONTROLLER, {
    methods: typed<Value>()({
      'respond(Object, Object?)': (self, [first, second]) =>
        respond(web.exchange, self, second === undefined ? [first] : [first, second]),
      'withFormat(Closure)': (_, [block]) => withFormat(web.exchange, 'response', block),
      'withForm(Closure)': (_, [block]) => withForm(web.exchange, block),
      'getErrors()': () => web.exchange.errors,
      'setErrors(Object)': (_, [errors]) => (web.exchange.errors = errors instanceof Errors ? errors : null),
      'hasErrors()': () => web.exchange.errors?.hasErrors() ?? false,
      'getControllerUri()': () => `/${web.exchange.handling.controllerName}`,
      'getActionUri()': () => `/${web.exchange.handling.controllerName}/${web.exchange.handling.actionName}`,
    }),
    unsupported: [
      'getTemplateUri',
      'getViewUri',
      'initializeCommandObject',
      'withCodec',
      'getExceptionHandlerMethodFor',
    ],
  });
}
