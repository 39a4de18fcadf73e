import type { MovedExceptions } from './exceptions.ts';

export interface WebProfile {
  /** Unless `grails.controllers.defaultScope` or the controller says otherwise. */
  readonly controllerScope: 'singleton' | 'prototype';
  /** How code runs around actions: interceptor classes, or `*Filters` classes and `beforeInterceptor`. */
  readonly aroundActions: 'interceptors' | 'filters';
  /** A URL with no handler, and a view with no file, raise an exception. Otherwise each is a plain 404. */
  readonly throwsWhenNotFound: boolean;
  /** The answer to a URL that is mapped only for other methods. */
  readonly wrongMethodStatus: 404 | 405;
  /** `render status: 404` asks for the container's error page. */
  readonly statusSendsError: boolean;
  /** `sendRedirect`, which `chain` uses, puts the host before a path. */
  readonly absoluteRedirects: boolean;
  /** A mapping that redirects sends the `params` that it names. Otherwise it sends those of the request. */
  readonly redirectMappingKeepsParams: boolean;
  readonly pathsMustBeUtf8: boolean;
  readonly limitsUploads: boolean;
  /** A class with both `id` and `version` is taken for a domain class when an action asks for it. */
  readonly takesVersionedCommandForDomain: boolean;
  /** An exception that a handler takes never reaches the action's transaction, which therefore commits. */
  readonly handlersRunInTransaction: boolean;
  /** A link to an action of the current controller stays in its namespace. */
  readonly linksKeepNamespace: boolean;
  /** A URL that is mapped to a view sees the controller name of a more general mapping that also fits it. */
  readonly viewsSeeLeftoverController: boolean;
  /** `g:datePicker` writes labels for screen readers. */
  readonly labelsDatePicker: boolean;
  /** `params` has the key `format`, with null, when the URL has no extension: even if the query has one. */
  readonly listsAbsentFormat: boolean;
  /** The request is passed on to `/grails/book/show.dispatch`, which shows in its address and after a `forward`. */
  readonly dispatchesByForward: boolean;
  /** An action that returns something other than a map still gets its view, unless it has answered. */
  readonly viewsAnyResult: boolean;
  /** `respond` gives a view a map as its model, and not as one value in it. */
  readonly respondsMapAsModel: boolean;
  /** An empty JSON body is bound in place of the parameters. */
  readonly bindsEmptyBody: boolean;
  /** A page is UTF-8 even if a directive or the action named a type without a charset. */
  readonly pagesAreUtf8: boolean;
  /** The content type that `render view:` sets before the page's own directive can. */
  readonly renderedViewType: string | null;
  /** How `request.characterEncoding` is spelt. */
  readonly requestEncoding: string;
  /** An argument whose class has no constructor without parameters fails with an `InstantiationException`. */
  readonly wrapsMissingConstructor: boolean;
  /** The attributes of an input that are dropped when false. */
  readonly inputFlags: readonly string[];
  readonly absentTags: readonly string[];
  /** What `g:resource` puts before a file's path. */
  readonly resourcePath: string;
  readonly exceptions: MovedExceptions;
  readonly json: {
    readonly includesClass: boolean;
    readonly dateFormat: string;
    readonly writesJavaTime: boolean;
    /** What `render(null as JSON)` gives; null is a `NullPointerException`. */
    readonly ofNull: string | null;
    /** The builder of `render(contentType: 'application/json') { }`. */
    readonly builder: 'streaming' | 'legacy';
  };
}
