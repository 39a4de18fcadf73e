import type { BindingProfile } from '../../binding/index.ts';
import type { ValidationProfile } from '../../validation/index.ts';
import { formerExceptions, webExceptions, type WebProfile } from '../../web/index.ts';
import type { GrailsVersion } from '../project.ts';

/** Everything on the way in and out in which one Grails version differs from another. */
export interface RequestProfile {
  readonly groovyRelease: string;
  readonly validation: ValidationProfile;
  readonly binding: BindingProfile;
  readonly web: WebProfile;
}

const OLDER_DATE_FORMATS = ['yyyy-MM-dd HH:mm:ss.S', "yyyy-MM-dd'T'HH:mm:ss'Z'", 'yyyy-MM-dd HH:mm:ss.S z'];

export const REQUEST_PROFILES: Readonly<Record<GrailsVersion, RequestProfile>> = {
  '7': {
    groovyRelease: '4.0.32',
    validation: {
      propertyOrder: 'declared',
      optionalCommandCollections: true,
      keepsErrorsWithoutConstraints: false,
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
      linksListedChildren: true,
      makesElementsBy: 'reflection',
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
      limitsUploads: true,
      takesVersionedCommandForDomain: false,
      handlersRunInTransaction: true,
      linksKeepNamespace: true,
      viewsSeeLeftoverController: true,
      labelsDatePicker: true,
      listsAbsentFormat: false,
      exceptions: webExceptions,
      json: {
        includesClass: false,
        dateFormat: "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'",
        ofNull: null,
        builder: 'streaming',
      },
    },
  },
  '2.5': {
    groovyRelease: '2.4.10',
    validation: {
      propertyOrder: 'alphabetical',
      optionalCommandCollections: false,
      keepsErrorsWithoutConstraints: true,
    },
    binding: {
      dateFormats: OLDER_DATE_FORMATS,
      lenientDates: true,
      convertsJavaTime: false,
      linksListedChildren: false,
      makesElementsBy: 'groovy',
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
      limitsUploads: false,
      takesVersionedCommandForDomain: true,
      handlersRunInTransaction: false,
      linksKeepNamespace: false,
      viewsSeeLeftoverController: false,
      labelsDatePicker: false,
      listsAbsentFormat: true,
      exceptions: formerExceptions,
      json: { includesClass: true, dateFormat: "yyyy-MM-dd'T'HH:mm:ss'Z'", ofNull: '{}', builder: 'legacy' },
    },
  },
};
