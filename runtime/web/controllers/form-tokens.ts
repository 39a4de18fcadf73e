import {
  defineClass,
  GroovyObject,
  type Closure,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { Exchange } from '../servlet/exchange.ts';

export const TOKEN_PARAMETER = 'SYNCHRONIZER_TOKEN';
export const TOKEN_PATH_PARAMETER = 'SYNCHRONIZER_URI';

/** For `<g:form useToken="true">`: a token that `withForm` accepts once. */
export function issueToken(exchange: Exchange, path: string): string {
  const token = [8, 4, 4, 4, 12].map((length) => exchange.web.browser.randomHex(length)).join('-');
  exchange.openSession().tokens.add(`${path} ${token}`);
  return token;
}

/** What `withForm` returns. Its `invalidToken` block runs only if the token was refused. */
export class TokenOutcome extends GroovyObject {
  readonly type: GroovyClass = TOKEN_OUTCOME;

  constructor(
    readonly isValid: boolean,
    readonly result: Value,
  ) {
    super();
  }
}

const TOKEN_OUTCOME: GroovyClass = defineClass<TokenOutcome>({
  name: 'org.grails.web.servlet.mvc.TokenResponseHandler',
  methods: {
    'invalidToken(Closure)': ({ isValid, result }, [block = null], groovy) =>
      isValid ? result : groovy.call(block),
  },
});

export function* withForm(exchange: Exchange, block: Closure): Task<TokenOutcome> {
  const [path, token] = [TOKEN_PATH_PARAMETER, TOKEN_PARAMETER].map(
    (name) => exchange.parameters.get(name)?.[0],
  );
  const isValid = exchange.session?.tokens.delete(`${path} ${token}`) ?? false;
  return new TokenOutcome(isValid, isValid ? yield* exchange.web.groovy.call(block) : null);
}
