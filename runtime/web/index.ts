import type { GroovyClass } from '../groovy/index.ts';
import { CONTROLLER, RESPONDER } from './controllers/controller-api.ts';
import { ACTION, REQUEST_PARAMETER } from './controllers/controller-class.ts';
import { INTERCEPTOR } from './controllers/interceptors.ts';
import { MODEL_AND_VIEW } from './controllers/model-and-view.ts';
import { REQUEST_ACCESS_CLASSES } from './controllers/web-attributes.ts';
import { CONVERTER_CLASSES } from './converters/converter.ts';
import { JSON_ARRAY, JSON_ELEMENT, JSON_OBJECT } from './converters/json-parser.ts';
import { GPATH_RESULT } from './converters/xml-nodes.ts';
import { webExceptions } from './exceptions.ts';
import { PAGE_RENDERER } from './gsp/page-renderer.ts';
import { TAG_LIBRARY } from './gsp/tag-libraries.ts';
import { CONVERTING_MAP } from './servlet/converting-map.ts';
import { COOKIE } from './servlet/cookie.ts';
import { HTTP_METHOD, HTTP_STATUS } from './servlet/http-status.ts';
import { PARAMETER_MAP } from './servlet/parameter-map.ts';
import { REQUEST_CLASSES } from './servlet/request-object.ts';
import { HTTP_RESPONSE } from './servlet/response-object.ts';
import { FLASH_SCOPE, GRAILS_SESSION, HTTP_SESSION, SERVLET_CONTEXT } from './servlet/scopes.ts';
import { LINK_GENERATOR } from './urls/link-generator.ts';

export { formerExceptions, webExceptions } from './exceptions.ts';
export type { WebProfile } from './profile.ts';
export { Server, type WebArtefacts } from './server.ts';
export { Web } from './web.ts';

/** The classes of this room that an application can import. */
export const webClasses: readonly GroovyClass[] = [
  ...[
    CONTROLLER,
    RESPONDER,
    INTERCEPTOR,
    TAG_LIBRARY,
    ACTION,
    REQUEST_PARAMETER,
    MODEL_AND_VIEW,
    LINK_GENERATOR,
    PAGE_RENDERER,
  ],
  ...[
    HTTP_RESPONSE,
    HTTP_SESSION,
    GRAILS_SESSION,
    SERVLET_CONTEXT,
    FLASH_SCOPE,
    COOKIE,
    HTTP_METHOD,
    HTTP_STATUS,
  ],
  ...[CONVERTING_MAP, PARAMETER_MAP, JSON_ELEMENT, JSON_OBJECT, JSON_ARRAY, GPATH_RESULT],
  ...REQUEST_CLASSES,
  ...REQUEST_ACCESS_CLASSES,
  ...Object.values(CONVERTER_CLASSES),
  ...Object.values(webExceptions),
];
