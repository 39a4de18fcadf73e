import { defineClass, GroovyClass } from '../../groovy/index.ts';
import { fileTitle } from '../../trace/explain/names.ts';
import { Halt, type Fault } from '../../trace/fault.ts';
import type { Project } from '../project.ts';
import { isLeftOut, LEFT_OUT_FOLDER, ownPath } from './left-out.ts';
import { standInFor } from './stand-ins.ts';

const STOPPER = 'flushpoint.SetAside';
const NAMED_CLASSES =
  /^(grails-app\/(domain|controllers|services|taglib|utils)|src\/(main\/)?(groovy|java))\/.*\.(groovy|java)$/;
const CALLED_BY_GRAILS = /(Interceptor|UrlMappings|Codec)\.groovy$/;
const LISTENS =
  /@(Subscriber|Listener|\w*EventListener|Scheduled)\b|ApplicationListener|lazyInit\s*=\s*false/;

/** What a run goes without, and why. */
export class Omissions {
  /** Classes of libraries that are not here. */
  readonly libraryClasses: Set<string> = new Set();
  /** By their paths. */
  readonly files: Map<string, Fault> = new Map();
  /** By their lines in `requests.http`. */
  readonly requests: Map<number, Fault> = new Map();

  constructor(private readonly whole: Project) {}

  get faults(): Fault[] {
    return [...this.files.values(), ...this.requests.values()].map((fault) => ({ ...fault, goesOn: true }));
  }

  get warning(): string | undefined {
    if (!Object.keys(this.whole.files).some(isLeftOut)) return undefined;
    return `This run goes without what is in ${LEFT_OUT_FOLDER}, so the real application may do more or otherwise.`;
  }

  /** A file can go when only code that names it can reach it. An interceptor or a listener acts on every request. */
  canSetAside(path: string): boolean {
    const text = this.whole.files[path];
    if (text === undefined || this.files.has(path)) return false;
    return NAMED_CLASSES.test(path) && !CALLED_BY_GRAILS.test(path) && !LISTENS.test(text);
  }

  /** The project without the omitted files, and the classes that stand for them. */
  remainder(): { project: Project; classes: GroovyClass[] } {
    const { files: all } = this.whole;
    const omitted = Object.keys(all).filter((path) => isLeftOut(path) || this.files.has(path));
    if (omitted.length === 0 && this.libraryClasses.size === 0) return { project: this.whole, classes: [] };
    const files = Object.fromEntries(Object.entries(all).filter(([path]) => !omitted.includes(path)));
    const missing = new Set(this.libraryClasses);

    for (const [number, path] of omitted.entries()) {
      const own = ownPath(path);
      if (!/\.(groovy|java)$/.test(own) || Object.hasOwn(files, own)) continue;
      const standIn = standInFor(own, all[path] ?? '', `${STOPPER}.stop(${number})`);
      for (const name of standIn.missing) missing.add(name);
      if (standIn.source) files[own] = standIn.source;
    }
    const stopper = omitted.length > 0 ? [this.stopperFor(omitted)] : [];
    return { project: { files }, classes: [...stopper, ...[...missing].map(missingClass)] };
  }

  private stopperFor(paths: readonly string[]): GroovyClass {
    const stop = (path: string): never => {
      const cause = this.files.get(path);
      const message = `The run reaches ${fileTitle(path)}, which cannot run${cause ? `: ${cause.message}` : '.'}`;
      throw new Halt([{ kind: 'unsupported', message, at: cause?.at ?? { file: path, line: 1, column: 1 } }]);
    };
    return defineClass({
      name: STOPPER,
      statics: { 'stop(Object)': (_type, [number]) => stop(paths[Number(number)] ?? 'a class') },
    });
  }
}

function missingClass(name: string): GroovyClass {
  const type = new GroovyClass(name);
  type.isMissing = true;
  return type;
}
