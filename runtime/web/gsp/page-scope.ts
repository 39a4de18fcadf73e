import { defineClass, GroovyObject, mapOf, type GroovyClass, type Value } from '../../groovy/index.ts';

/** The variables of a page. A template also sees those of the page around it, and all see the request's attributes. */
export class PageScope extends GroovyObject {
  readonly type: GroovyClass = PAGE_SCOPE;

  constructor(
    readonly variables: Map<string, Value>,
    private readonly parent: PageScope | null,
    private readonly attributes: ReadonlyMap<string, Value>,
  ) {
    super();
  }

  get(name: string): Value {
    return (this.holderOf(name)?.variables ?? this.attributes).get(name) ?? null;
  }

  set(name: string, value: Value): null {
    (this.holderOf(name) ?? this).variables.set(name, value);
    return null;
  }

  private holderOf(name: string): PageScope | undefined {
    // Each page has an `it` of its own.
    return this.variables.has(name) || name === 'it' ? this : this.parent?.holderOf(name);
  }
}

const PAGE_SCOPE: GroovyClass = defineClass<PageScope>({
  name: 'org.grails.gsp.GroovyPageBinding',
  methods: {
    'getVariable|getAt(String)': (scope, [name]) => scope.get(String(name)),
    'setVariable|putAt(String, Object)': (scope, [name, value = null]) => scope.set(String(name), value),
    'getVariables()': (scope) => mapOf(scope.variables),
  },
  propertyMissing: (scope, name) => scope.get(name),
  setPropertyMissing: (scope, name, value) => scope.set(name, value),
});
