import type { GroovyHost } from '../../groovy/index.ts';
import { headerValues, type HttpRequest } from '../http/http-request.ts';
import { Session } from './scopes.ts';

const SESSION_COOKIE = 'JSESSIONID';

/** The one cookie jar that all requests share, and the sessions that its cookies stand for. */
export class Browser {
  private readonly jar: Map<string, string> = new Map();
  private readonly sessions: Map<string, Session> = new Map();

  constructor(private readonly host: Pick<GroovyHost, 'now' | 'random'>) {}

  /** A request with a `Cookie` header of its own sends that instead, and so can play another visitor. */
  cookiesFor(request: HttpRequest): Map<string, string> {
    const [header] = headerValues(request.headers, 'Cookie');
    if (header === undefined) return new Map(this.jar);
    return new Map(
      [...header.matchAll(/([^=;\s]+)=([^;]*)/g)].map(([, name = '', value = '']) => [name, value]),
    );
  }

  sessionFor(cookies: ReadonlyMap<string, string>): Session | null {
    return this.sessions.get(cookies.get(SESSION_COOKIE) ?? '') ?? null;
  }

  openSession(): Session {
    const session = new Session(this.randomHex(32).toUpperCase(), this.host.now());
    this.sessions.set(session.id, session);
    this.setCookie(SESSION_COOKIE, session.id);
    return session;
  }

  closeSession(session: Session): void {
    this.sessions.delete(session.id);
  }

  /** Null deletes it. */
  setCookie(name: string, value: string | null): void {
    if (value === null) this.jar.delete(name);
    else this.jar.set(name, value);
  }

  randomHex(length: number): string {
    return Array.from({ length }, () => Math.floor(this.host.random() * 16).toString(16)).join('');
  }
}
