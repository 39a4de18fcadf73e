import type { GrailsVersion } from '../project.ts';

interface AbsentFeature {
  /** As in "This version of Grails has no …". */
  readonly feature: string;
  /** Whole names, or packages with their last dot. */
  readonly classes: readonly string[];
}

/** A class that has only moved is known to both versions by both names. These have no counterpart. */
const ABSENT_FEATURES: Readonly<Record<GrailsVersion, readonly AbsentFeature[]>> = {
  '7': [],
  '2.5': [
    { feature: 'events bus', classes: ['grails.events.'] },
    { feature: 'data services', classes: ['grails.gorm.services.'] },
    { feature: 'transactional event listeners', classes: ['org.springframework.transaction.event.'] },
    { feature: 'annotated event listeners', classes: ['org.springframework.context.event.EventListener'] },
    { feature: 'interceptors', classes: ['grails.artefact.Interceptor'] },
    {
      feature: 'traits for its artefacts',
      classes: [
        'grails.artefact.Controller',
        'grails.artefact.TagLibrary',
        'grails.artefact.controller.support.',
        'grails.web.api.',
        'grails.web.databinding.DataBinder',
        'grails.web.databinding.WebDataBinding',
        'org.grails.datastore.gorm.GormEntity',
      ],
    },
    { feature: 'initializers for binding', classes: ['grails.databinding.BindInitializer'] },
    { feature: 'typed access to its settings', classes: ['grails.config.'] },
    {
      feature: 'exception for a vetoed insert',
      classes: ['org.hibernate.action.internal.EntityActionVetoException'],
    },
  ],
};

/** Says why a version cannot compile code that names the class, if it cannot. */
export function whyAbsent(version: GrailsVersion, className: string): string | undefined {
  const absent = ABSENT_FEATURES[version].find(({ classes }) =>
    classes.some((name) => (name.endsWith('.') ? className.startsWith(name) : className === name)),
  );
  return absent && `This version of Grails has no ${absent.feature}: it lacks the class ${className}.`;
}
