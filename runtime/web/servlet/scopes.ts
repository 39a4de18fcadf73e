import {
  defineClass,
  defineInterface,
  GroovyMap,
  GroovyObject,
  listOf,
  typed,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';

/** The request, the HTTP session and the servlet context each keep attributes, which also read as properties. */
export interface Scope {
  attributes(create: boolean): Map<string, Value>;
}

function setAttribute(scope: Scope, name: string, value: Value): null {
  if (value === null) scope.attributes(false).delete(name);
  else scope.attributes(true).set(name, value);
  return null;
}

export const SCOPE: GroovyClass = defineClass<Scope>({
  name: 'grails.web.servlet.AttributeScope',
  methods: typed<Scope>()({
    'getAttribute|getAt(String)': (scope, [name]) => scope.attributes(false).get(name) ?? null,
    'setAttribute|putAt(String, Object)': (scope, [name, value]) => setAttribute(scope, name, value),
    'removeAttribute(String)': (scope, [name]) => setAttribute(scope, name, null),
    'getAttributeNames()': (scope) => listOf(scope.attributes(false).keys()),
  }),
  propertyMissing: (scope, name) => scope.attributes(false).get(name) ?? null,
  setPropertyMissing: setAttribute,
});

export const SERVLET_CONTEXT = defineInterface('jakarta.servlet.ServletContext');
export const HTTP_SESSION = defineInterface('jakarta.servlet.http.HttpSession');

export class ServletContext extends GroovyObject implements Scope {
  readonly type: GroovyClass = APPLICATION_CONTEXT_FACADE;
  private readonly values: Map<string, Value> = new Map();

  attributes(): Map<string, Value> {
    return this.values;
  }
}

const APPLICATION_CONTEXT_FACADE = defineClass({
  name: 'org.apache.catalina.core.ApplicationContextFacade',
  extends: SCOPE,
  implements: [SERVLET_CONTEXT],
  methods: { 'getContextPath()': () => '' },
  unsupported: [
    'getRealPath',
    'getResource',
    'getResourceAsStream',
    'getInitParameter',
    'getMimeType',
    'serverInfo',
  ],
});

/** What the server remembers of one browser. */
export class Session {
  readonly attributes: Map<string, Value> = new Map();
  flash: FlashScope | null = null;
  /** Chosen with a `lang` parameter. */
  locale: string | null = null;
  /** The tokens of `g:form useToken` that have not been used yet, each with its page's path. */
  readonly tokens: Set<string> = new Set();
  isNew: boolean = true;
  /** In seconds. A run is too short for a session to expire. */
  maxInactiveInterval: number = 1800;

  constructor(
    readonly id: string,
    readonly creationTime: number,
  ) {}
}

export interface SessionOwner {
  readonly session: Session | null;
  openSession(): Session;
  invalidateSession(): void;
}

/** `session` in Groovy code. It stands for whichever session the request has at the moment. */
export class SessionObject extends GroovyObject implements Scope {
  readonly type: GroovyClass = GRAILS_SESSION;

  constructor(readonly owner: SessionOwner) {
    super();
  }

  attributes(): Map<string, Value> {
    return this.owner.openSession().attributes;
  }
}

export const GRAILS_SESSION: GroovyClass = defineClass<SessionObject>({
  name: 'grails.web.servlet.mvc.GrailsHttpSession',
  extends: SCOPE,
  implements: [HTTP_SESSION],
  methods: {
    'getId()': ({ owner }) => owner.openSession().id,
    'isNew()': ({ owner }) => owner.openSession().isNew,
    'getCreationTime()': ({ owner }) => BigInt(owner.openSession().creationTime),
    'getMaxInactiveInterval()': ({ owner }) => owner.openSession().maxInactiveInterval,
    'setMaxInactiveInterval(int)'({ owner }, [seconds]) {
      owner.openSession().maxInactiveInterval = Number(seconds);
      return null;
    },
    'invalidate()'({ owner }) {
      owner.invalidateSession();
      return null;
    },
  },
  unsupported: ['lastAccessedTime', 'servletContext'],
});

/** `flash`: what is put there is seen by this request and by the next. */
export class FlashScope extends GroovyMap {
  private readonly fresh: Set<string> = new Set();

  constructor(private readonly onPut: (flash: FlashScope) => void) {
    super(FLASH_SCOPE);
  }

  override *put(key: Value, value: Value, groovy: Groovy): Task<Value | undefined> {
    const name = yield* groovy.text(key);
    const old = this.getText(name);
    this.putText(name, value);
    return old;
  }

  override putText(key: string, value: Value): void {
    this.onPut(this);
    this.fresh.add(key);
    if (value === null) this.removeText(key);
    else super.putText(key, value);
  }

  /** Forgets what was put there before the last request. */
  next(): void {
    for (const { key } of this.entries()) if (!this.fresh.has(String(key))) this.removeText(String(key));
    this.fresh.clear();
  }
}

export const FLASH_SCOPE: GroovyClass = defineClass({
  name: 'grails.web.mvc.FlashScope',
  extends: types.HashMap,
  unsupported: ['getNow', 'next'],
});
