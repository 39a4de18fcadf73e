import {
  capitalize,
  defineClass,
  defineInterface,
  GroovyObject,
  type Extension,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { TextFormats } from '../../validation/index.ts';
import type { Web } from '../web.ts';

const WEB_ATTRIBUTES = defineInterface('grails.web.api.WebAttributes');
export const SERVLET_ATTRIBUTES = defineInterface('grails.web.api.ServletAttributes', {
  extends: [WEB_ATTRIBUTES],
});

const WEB_REQUEST: GroovyClass = defineClass({
  name: 'org.grails.web.servlet.mvc.GrailsWebRequest',
  implements: [SERVLET_ATTRIBUTES],
  unsupported: [
    'attributes',
    'getAttribute',
    'setAttribute',
    'renderView',
    'baseUrl',
    'originalParams',
    'out',
  ],
});

/** It stands for whichever request the running thread is handling. */
export class WebRequest extends GroovyObject {
  readonly type: GroovyClass = WEB_REQUEST;
}

const REQUEST_HOLDER = defineClass({ name: 'org.springframework.web.context.request.RequestContextHolder' });
const LOCALE_HOLDER = defineClass({ name: 'org.springframework.context.i18n.LocaleContextHolder' });
const REQUEST_UTILS = defineClass({ name: 'org.springframework.web.servlet.support.RequestContextUtils' });
const WEB_UTILS = defineClass({ name: 'org.grails.web.util.WebUtils' });

export const REQUEST_ACCESS_CLASSES: readonly GroovyClass[] = [
  WEB_ATTRIBUTES,
  SERVLET_ATTRIBUTES,
  WEB_REQUEST,
  REQUEST_HOLDER,
  LOCALE_HOLDER,
  REQUEST_UTILS,
  WEB_UTILS,
];

/** What controllers, interceptors, tag libraries and pages can read without declaring it. */
export function webAttribute(web: Web, name: string): Task<Value> | undefined {
  const read = ATTRIBUTES.get(name);
  return read && resolve(read(web), web);
}

type Attribute = Value | { readonly bean: string };

function* resolve(attribute: Attribute, web: Web): Task<Value> {
  if (attribute === null || typeof attribute !== 'object' || attribute instanceof GroovyObject)
    return attribute;
  return (yield* web.context.beans.get(attribute.bean)) ?? null;
}

const ATTRIBUTES: ReadonlyMap<string, (web: Web) => Attribute> = new Map(
  Object.entries({
    params: (web) => web.exchange.params,
    flash: (web) => web.exchange.flash,
    request: (web) => web.exchange.requestObject,
    response: (web) => web.exchange.responseObject,
    session: (web) => web.exchange.sessionObject,
    controllerName: (web) => web.exchange.handling.controllerName,
    actionName: (web) => web.exchange.handling.actionName,
    controllerNamespace: (web) => web.exchange.handling.namespace,
    servletContext: (web) => web.servletContext,
    webRequest: (web) => web.webRequest,
    grailsApplication: () => ({ bean: 'grailsApplication' }),
    applicationContext: () => ({ bean: 'applicationContext' }),
  } satisfies Record<string, (web: Web) => Attribute>),
);

export function addWebAttributes(web: Web): void {
  const { groovy } = web;
  const getters = [...ATTRIBUTES].map(([name, read]) => [
    `get${capitalize(name)}()`,
    () => resolve(read(web), web),
  ]);
  const locale = (): Task<Value> => new TextFormats(groovy).locale(web.messages.locale);
  const ifAny = (): Value => web.currentExchange && web.webRequest;
  const required = (): Value => web.exchange.web.webRequest;
  const attributes: Extension = {
    methods: { ...Object.fromEntries(getters), 'currentRequestAttributes()': required },
    unsupported: ['grailsAttributes', 'controllerClass', 'pluginContextPath'],
  };
  groovy.extend(WEB_ATTRIBUTES, attributes);
  groovy.extend(WEB_REQUEST, {
    methods: {
      'getCurrentRequest()': () => web.exchange.requestObject,
      'getCurrentResponse()': () => web.exchange.responseObject,
      'getFlashScope()': () => web.exchange.flash,
      'getLocale()': locale,
    },
    statics: { 'lookup(Object?)': ifAny },
  });
  groovy.extend(REQUEST_HOLDER, {
    statics: { 'getRequestAttributes()': ifAny, 'currentRequestAttributes()': required },
  });
  groovy.extend(LOCALE_HOLDER, {
    statics: { 'getLocale()': locale },
    unsupportedStatics: ['setLocale', 'timeZone'],
  });
  groovy.extend(REQUEST_UTILS, {
    statics: { 'getLocale(Object)': locale },
    unsupportedStatics: ['getLocaleResolver'],
  });
  groovy.extend(WEB_UTILS, { statics: { 'retrieveGrailsWebRequest()': required } });
}
