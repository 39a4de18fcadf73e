import type { Fault } from '../../trace/fault.ts';
import { outlineOf, type FileOutline } from '../outline.ts';
import type { Project } from '../project.ts';

const UNRESOLVED = /^unable to resolve class (\S+)$/;
const LIBRARY_CLASS = /^((?:[a-z_]\w*\.)+[a-z_]\w*)\.\p{Lu}/u;

/** What the project's files declare. They are outlined only once a run has failed. */
export class Sources {
  #outlines: Map<string, FileOutline> | undefined;

  constructor(private readonly project: Project) {}

  /** A class from a package that the project does not have comes from its build, and is no mistake. */
  libraryClassIn({ message }: Fault): string | undefined {
    const name = UNRESOLVED.exec(message)?.[1];
    const packageName = LIBRARY_CLASS.exec(name ?? '')?.[1];
    return packageName && !this.hasPackage(packageName) ? name : undefined;
  }

  /** An unknown name in a file that imports a whole library is taken to come from there. */
  asRefusal({ message, at }: Fault): Fault | undefined {
    const name = UNRESOLVED.exec(message)?.[1];
    const imports = name === undefined ? [] : (this.outlines.get(at?.file ?? '')?.starImports ?? []);
    const library = imports.find((each) => each.includes('.') && !this.hasPackage(each));
    if (!library) return undefined;
    return { kind: 'unsupported', message: `The library \`${library}\` is not supported by Flushpoint.`, at };
  }

  /** The classes that cannot be compiled or mapped without those of a file. */
  dependentsOf(path: string): Fault[] {
    const name = path.replace(/^.*\/|\.\w+$/g, '');
    const isNamedIn = (source: string = ''): boolean => source.split(/\W+/).includes(name);
    return [...this.outlines].flatMap(([file, { classes }]) => {
      const isDomain = file.startsWith('grails-app/domain/');
      const served = /@Service\(([^)]*)\)/.exec(this.project.files[file] ?? '')?.[1];
      const depends =
        isNamedIn(served) ||
        classes.some(
          ({ supertypes, properties, statics }) =>
            supertypes.includes(name) ||
            isNamedIn(statics.get('scaffold')) ||
            (isDomain && ['hasMany', 'hasOne'].some((key) => isNamedIn(statics.get(key)))) ||
            (isDomain &&
              properties.some(
                (each) => each.type === name && !statics.get('transients')?.includes(each.name),
              )),
        );
      const message = `It needs ${name}, which is not supported by Flushpoint.`;
      return depends ? [{ kind: 'unsupported' as const, message, at: { file, line: 1, column: 1 } }] : [];
    });
  }

  private hasPackage(name: string): boolean {
    return [...this.outlines.values()].some(({ packageName }) => packageName === name);
  }

  private get outlines(): Map<string, FileOutline> {
    return (this.#outlines ??= new Map(
      Object.entries(this.project.files)
        .filter(([path]) => /^(grails-app|src)\/.*\.groovy$/.test(path))
        .map(([path, text]) => [path, outlineOf({ path, text })]),
    ));
  }
}
