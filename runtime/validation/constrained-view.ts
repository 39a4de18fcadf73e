import {
  capitalize,
  defineClass,
  GroovyObject,
  GroovyRange,
  mapOf,
  type GroovyClass,
  type GroovyMap,
  type NativeFunction,
  type Value,
} from '../groovy/index.ts';
import type { ConstrainedProperty } from './constrained-property.ts';

/** A constrained property as Groovy code sees it, as in `Book.constrainedProperties.genre.inList`. */
class ConstrainedView extends GroovyObject {
  readonly type: GroovyClass = CONSTRAINED;

  constructor(readonly property: ConstrainedProperty) {
    super();
  }
}

export function constraintsMap(constraints: ReadonlyMap<string, ConstrainedProperty>): GroovyMap {
  return mapOf([...constraints].map(([name, property]) => [name, new ConstrainedView(property)]));
}

/** What each constraint reads as where it is not applied. */
const UNSET: Readonly<Record<string, Value>> = {
  ...{ nullable: false, email: false, url: false, creditCard: false, password: false },
  ...{ blank: true, display: true, editable: true },
  ...{ inList: null, matches: null, notEqual: null, range: null, scale: null, size: null },
  ...{ format: null, widget: null, attributes: null },
};

function parameterOr(name: string, unset: Value): NativeFunction<ConstrainedView> {
  return ({ property }) => property.parameter(name) ?? unset;
}

/** A bound may be given by itself, or as the end of a range. */
function boundOr(name: string, rangeName: string, end: 'from' | 'to'): NativeFunction<ConstrainedView> {
  return ({ property }) => {
    const range = property.parameter(rangeName);
    return property.parameter(name) ?? (range instanceof GroovyRange ? range[end] : null);
  };
}

const CONSTRAINED: GroovyClass = defineClass<ConstrainedView>({
  name: 'grails.validation.ConstrainedDelegate',
  methods: {
    ...Object.fromEntries(
      Object.entries(UNSET).map(([name, unset]) => [
        `${typeof unset === 'boolean' ? 'is' : 'get'}${capitalize(name)}()`,
        parameterOr(name, unset),
      ]),
    ),
    'getMin()': boundOr('min', 'range', 'from'),
    'getMax()': boundOr('max', 'range', 'to'),
    'getMinSize()': boundOr('minSize', 'size', 'from'),
    'getMaxSize()': boundOr('maxSize', 'size', 'to'),
    'getPropertyName()': ({ property }) => property.name,
    'getPropertyType()': ({ property }) => property.type,
    'getMetaConstraints()': ({ property }) => mapOf(property.metaConstraints),
    'getMetaConstraintValue(String)': ({ property }, [name]) =>
      property.metaConstraints.get(String(name)) ?? null,
    'hasAppliedConstraint(String)': ({ property }, [name]) => property.applied.has(String(name)),
  },
  unsupported: [
    'appliedConstraints',
    'getAppliedConstraint',
    'applyConstraint',
    'order',
    'property',
    'validate',
  ],
});
