import type { GroovyHost } from '../../groovy/index.ts';
import { ThreadLocal, type Scheduler } from '../../threads/scheduler.ts';
import { headerValues, type HttpRequest } from '../http/http-request.ts';
import { Session } from './scopes.ts';

const SESSION_COOKIE = 'JSESSIONID';

type Jar = Map<string, string>;

/** The cookie jars of the visitors, and the sessions that their cookies stand for. */
export class Browser {
  private readonly jars: Map<string, Jar> = new Map();
  private readonly inUse: ThreadLocal<{ jar: Jar }>;
  private readonly sessions: Map<string, Session> = new Map();

  constructor(
    private readonly host: Pick<GroovyHost, 'now' | 'random'>,
    scheduler: Scheduler,
  ) {
    this.inUse = new ThreadLocal(scheduler, () => ({ jar: new Map() }));
  }

  private get jar(): Jar {
    return this.inUse.get().jar;
  }

  /** The running thread's next request sends and keeps its cookies in this jar. */
  useJar(name: string): Jar {
    const jar = this.jars.get(name) ?? new Map<string, string>();
    this.jars.set(name, jar);
    return (this.inUse.get().jar = jar);
  }

  /** All that two requests share when they use one jar. */
  stateOf(jar: Jar): unknown[] {
    return [jar, ...Object.values(this.sessionFor(jar) ?? {})];
  }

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
