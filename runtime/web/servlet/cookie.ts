import {
  capitalize,
  defineClass,
  Instance,
  type GroovyClass,
  type NativeFunction,
  type Value,
} from '../../groovy/index.ts';

const DEFAULTS: Readonly<Record<string, Value>> = {
  name: null,
  value: null,
  maxAge: -1,
  path: null,
  domain: null,
  secure: false,
  httpOnly: false,
};

function accessors(name: string): [string, NativeFunction<Instance>][] {
  const set: NativeFunction<Instance> = (cookie, [value = null]) => {
    cookie.setField(name, value);
    return null;
  };
  return [
    [`get${capitalize(name)}()`, (cookie) => cookie.getField(name)],
    [`set${capitalize(name)}(Object)`, set],
  ];
}

export function newCookie(name: Value, value: Value): Instance {
  const cookie = new Instance(COOKIE);
  for (const [field, initial] of Object.entries({ ...DEFAULTS, name, value }))
    cookie.setField(field, initial);
  return cookie;
}

export const COOKIE: GroovyClass = defineClass<Instance>({
  name: 'jakarta.servlet.http.Cookie',
  construct: ([name = null, value = null]) => newCookie(name, value),
  methods: Object.fromEntries(Object.keys(DEFAULTS).flatMap(accessors)),
  unsupported: ['setAttribute', 'getAttribute', 'setComment', 'setVersion'],
});
