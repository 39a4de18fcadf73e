import { type Fault, type FaultKind, Halt } from '../../../trace/fault.ts';
import type { SourcePosition } from '../../../trace/position.ts';
import { isRealDefaultClass } from '../../library/real-members.ts';
import { GroovyClass } from '../../model/groovy-class.ts';
import { remembering } from '../../model/remembering.ts';
import type { CompilationUnit } from '../../syntax/ast.ts';
import type { Runtime } from '../runtime.ts';

const DEFAULT_PACKAGES = ['java.lang', 'java.util', 'java.io', 'java.net', 'groovy.lang', 'groovy.util'];
const DEFAULT_CLASSES = ['BigDecimal', 'BigInteger'];

/** A class of these packages may well exist, so one that we lack is unsupported and not a mistake. */
const WELL_KNOWN =
  /^(java|javax|jakarta|groovy|groovyx|grails|spock|io\.micronaut|io\.swagger|com\.(google|fasterxml|zaxxer)|org\.(grails|springframework|hibernate|apache|codehaus|slf4j|junit|joda|quartz|postgresql|spockframework))\./;

/** The classes that a name may mean with no import, and the one of them that real Groovy has. */
const defaultMeaningsOf = remembering((name) => {
  const inPackages = DEFAULT_PACKAGES.map((prefix) => `${prefix}.${name}`);
  const candidates = DEFAULT_CLASSES.includes(name) ? [...inPackages, `java.math.${name}`] : inPackages;
  return { candidates, real: inPackages.find(isRealDefaultClass) };
});

export interface StaticImport {
  readonly type: GroovyClass;
  readonly member: string;
}

/** Resolves the names of classes as one file sees them, through its package and its imports. */
export class Names {
  private readonly found = new Map<string, GroovyClass | undefined>();

  constructor(
    readonly runtime: Runtime,
    readonly unit: CompilationUnit,
    private readonly faults: Fault[],
  ) {}

  report(kind: FaultKind, message: string, at: SourcePosition | null): void {
    const isRepeat = this.faults.some(
      (fault) => fault.message === message && fault.at?.line === at?.line && fault.at?.file === at?.file,
    );
    if (!isRepeat) this.faults.push({ kind, message, at });
  }

  refuse(what: string, at: SourcePosition | null): void {
    for (const { message } of Halt.unsupported(what, at).faults) this.report('unsupported', message, at);
  }

  qualify(name: string): string {
    return this.unit.packageName ? `${this.unit.packageName}.${name}` : name;
  }

  checkImports(): void {
    for (const { name, isStatic, isStar, at } of this.unit.imports) {
      const className = isStatic && !isStar ? name.slice(0, name.lastIndexOf('.')) : name;
      if (isStar && !isStatic) continue;
      const type = this.findQualified(className) ?? this.find(className);
      if (type) this.checkPresent(type, at);
      else this.report('compile', `unable to resolve class ${className}`, at);
    }
  }

  /** Reports a class only where the file first names it. */
  checkPresent({ name, origin }: GroovyClass, at: SourcePosition | null): void {
    const message = origin === 'source' ? undefined : this.runtime.host.whyAbsent?.(name);
    if (message && !this.faults.some((fault) => fault.message === message && fault.at?.file === at?.file))
      this.report('compile', message, at);
  }

  find(name: string): GroovyClass | undefined {
    if (!this.found.has(name))
      this.found.set(name, name.includes('.') ? this.findDotted(name) : this.findSimple(name));
    return this.found.get(name);
  }

  /** Whether an unknown name could come from a star import of a library that we have only in part. */
  mayBeMissingClass(name: string): boolean {
    return (
      /^\p{Lu}/u.test(name) &&
      this.unit.imports.some((node) => node.isStar && WELL_KNOWN.test(`${node.name}.`))
    );
  }

  /** Stands for a class that exists, but not here. Using it ends the run. */
  missing(name: string): GroovyClass {
    const type = this.runtime.classes.get(name) ?? new GroovyClass(name);
    type.isMissing = true;
    this.runtime.classes.add(type);
    return type;
  }

  /** Where static imports may supply a name from. */
  staticImportsOf(name: string): StaticImport[] {
    return this.unit.imports.flatMap((node) => {
      const dot = node.name.lastIndexOf('.');
      const member = node.isStar ? name : node.name.slice(dot + 1);
      if (!node.isStatic || (node.alias ?? member) !== name) return [];
      const className = node.isStar ? node.name : node.name.slice(0, dot);
      const type = this.findQualified(className) ?? this.find(className);
      return type && !(node.isStar && type.isMissing) ? [{ type, member }] : [];
    });
  }

  /** A class that we lack and whose static members are all imported, so that any unknown method may be its. */
  missingStaticStar(): GroovyClass | undefined {
    const stars = this.unit.imports.filter((node) => node.isStatic && node.isStar);
    return stars.map((node) => this.findQualified(node.name)).find((type) => type?.isMissing);
  }

  private findSimple(name: string): GroovyClass | undefined {
    const { runtime, unit } = this;
    const imported = unit.imports.find(
      (node) => !node.isStar && (node.alias ?? node.name.split('.').at(-1)) === name,
    );
    if (imported)
      return imported.isStatic ? this.findKnown(imported.name) : this.findQualified(imported.name);
    const starred = unit.imports.filter((node) => node.isStar).map((node) => `${node.name}.${name}`);
    for (const candidate of [this.qualify(name), name, ...starred]) {
      const type = this.findKnown(candidate);
      if (type) return type;
    }
    const { candidates, real } = defaultMeaningsOf(name);
    for (const candidate of candidates) {
      const type = runtime.findClass(candidate);
      if (type) return type;
    }
    return real === undefined ? undefined : this.missing(real);
  }

  private findDotted(name: string): GroovyClass | undefined {
    const [first = '', ...nested] = name.split('.');
    const outer = /^\p{Lu}/u.test(first) ? this.find(first) : undefined;
    return outer ? this.runtime.findClass([outer.name, ...nested].join('$')) : this.findQualified(name);
  }

  private findQualified(name: string): GroovyClass | undefined {
    const isTopLevel = /^[^A-Z]+\.\p{Lu}[^.]*$/u.test(name);
    const isNested = /\.\p{Lu}[^.]*\.\p{Lu}\p{Ll}[^.]*$/u.test(name);
    return (
      this.findKnown(name) ??
      (WELL_KNOWN.test(name) && (isTopLevel || isNested) ? this.missing(name) : undefined)
    );
  }

  /** Tries each way in which the last parts could be nested classes. */
  private findKnown(name: string): GroovyClass | undefined {
    const type = this.runtime.findClass(name);
    return type || !/\p{Lu}.*\./u.test(name) ? type : this.findKnown(name.replace(/\.(?=[^.]*$)/, '$'));
  }
}
