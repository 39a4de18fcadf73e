import type { BindingProfile } from '../../binding/index.ts';
import type { ValidationProfile } from '../../validation/index.ts';
import { formerExceptions, webExceptions, type WebProfile } from '../../web/index.ts';
import type { GrailsVersion } from '../project.ts';

/** Everything on the way in and out in which one Grails version differs from another. */
export interface RequestProfile {
  readonly groovyRelease: string;
  readonly hasOldGroovySyntax: boolean;
  /** `RestfulController` and `static scaffold` are built for it. */
  readonly scaffolds: boolean;
  /** The settings have a `getProperty` that takes a dotted key, a type and a default. */
  readonly hasTypedConfig: boolean;
  readonly validation: ValidationProfile;
  readonly binding: BindingProfile;
  readonly web: WebProfile;
}

const OLDER_DATE_FORMATS = ['yyyy-MM-dd HH:mm:ss.S', "yyyy-MM-dd'T'HH:mm:ss'Z'", 'yyyy-MM-dd HH:mm:ss.S z'];

export const REQUEST_PROFILES: Readonly<Record<GrailsVersion, RequestProfile>> = {
  '7': {
    groovyRelease: '4.0.32',
    hasOldGroovySyntax: false,
    scaffolds: true,
    hasTypedConfig: true,
    validation: {
      propertyOrder: 'declared',
      importOrder: 'declared',
      optionalCommandCollections: true,
      keepsErrorsWithoutConstraints: false,
      scalePads: false,
      gormHasOwnErrors: true,
      hasConstrainedProperties: true,
    },
    binding: {
      dateFormats: [
        ...OLDER_DATE_FORMATS,
        "yyyy-MM-dd'T'HH:mm:ss.SSSX",
        "yyyy-MM-dd'T'HH:mm:ssZ",
        'HH:mm:ssZ',
        "yyyy-MM-dd'T'HH:mm:ss",
        'yyyy-MM-dd',
        'HH:mm:ss',
      ],
      lenientDates: false,
      convertsJavaTime: true,
      hasUuidConverter: true,
      convertsOrdinals: true,
      linksListedChildren: true,
      makesElementsBy: 'reflection',
      convertsAnyElement: true,
      emptyIdIsAbsent: true,
      nullIsFalse: true,
      hasOpaqueJsonNumbers: false,
      paramsAssembleDates: false,
      oddFormattedDate: 'null',
      listenerRegistrations: 3,
    },
    web: {
      controllerScope: 'singleton',
      aroundActions: 'interceptors',
      throwsWhenNotFound: true,
      wrongMethodStatus: 404,
      statusSendsError: true,
      absoluteRedirects: true,
      redirectMappingKeepsParams: true,
      pathsMustBeUtf8: true,
      limitsUploads: true,
      takesVersionedCommandForDomain: false,
      handlersRunInTransaction: true,
      linksKeepNamespace: true,
      viewsSeeLeftoverController: true,
      labelsDatePicker: true,
      listsAbsentFormat: false,
      dispatchesByForward: false,
      viewsAnyResult: false,
      respondsMapAsModel: true,
      bindsEmptyBody: false,
      pagesAreUtf8: true,
      renderedViewType: null,
      requestEncoding: 'UTF-8',
      wrapsMissingConstructor: false,
      inputFlags: ['disabled', 'checked', 'readonly', 'required'],
      absentTags: [],
      resourcePath: '/static',
      exceptions: webExceptions,
      json: {
        includesClass: false,
        writesJavaTime: true,
        dateFormat: "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'",
        ofNull: null,
        builder: 'streaming',
      },
    },
  },
  '2.5': {
    groovyRelease: '2.4.10',
    hasOldGroovySyntax: true,
    scaffolds: false,
    hasTypedConfig: false,
    validation: {
      propertyOrder: 'hashed',
      importOrder: 'alphabetical',
      optionalCommandCollections: false,
      keepsErrorsWithoutConstraints: true,
      scalePads: true,
      gormHasOwnErrors: false,
      hasConstrainedProperties: false,
    },
    binding: {
      dateFormats: OLDER_DATE_FORMATS,
      lenientDates: true,
      convertsJavaTime: false,
      hasUuidConverter: false,
      convertsOrdinals: false,
      linksListedChildren: false,
      makesElementsBy: 'groovy',
      convertsAnyElement: false,
      emptyIdIsAbsent: false,
      nullIsFalse: false,
      hasOpaqueJsonNumbers: true,
      paramsAssembleDates: true,
      oddFormattedDate: 'error',
      listenerRegistrations: 1,
    },
    web: {
      controllerScope: 'prototype',
      aroundActions: 'filters',
      throwsWhenNotFound: false,
      wrongMethodStatus: 405,
      statusSendsError: false,
      absoluteRedirects: false,
      redirectMappingKeepsParams: false,
      pathsMustBeUtf8: false,
      limitsUploads: false,
      takesVersionedCommandForDomain: true,
      handlersRunInTransaction: false,
      linksKeepNamespace: false,
      viewsSeeLeftoverController: false,
      labelsDatePicker: false,
      listsAbsentFormat: true,
      dispatchesByForward: true,
      viewsAnyResult: true,
      respondsMapAsModel: false,
      bindsEmptyBody: true,
      pagesAreUtf8: false,
      renderedViewType: 'text/html',
      requestEncoding: 'utf-8',
      wrapsMissingConstructor: true,
      inputFlags: ['disabled', 'checked', 'readonly'],
      absentTags: ['formActionSubmit'],
      resourcePath: '/',
      exceptions: formerExceptions,
      json: {
        includesClass: true,
        writesJavaTime: false,
        dateFormat: "yyyy-MM-dd'T'HH:mm:ss'Z'",
        ofNull: '{}',
        builder: 'legacy',
      },
    },
  },
};
