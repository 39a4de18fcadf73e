import { parseCached, type GroovyClass, type SourceFile } from '../groovy/index.ts';
import { Halt } from '../trace/fault.ts';
import type { WebArtefacts } from '../web/index.ts';
import type { Project } from './project.ts';
import { RESTFUL_CONTROLLER } from './scaffolding/restful-controller.ts';

export const YAML_SETTINGS = 'grails-app/conf/application.yml';
export const GROOVY_SETTINGS = 'grails-app/conf/application.groovy';
export const SPRING_RESOURCES = 'grails-app/conf/spring/resources.groovy';

const COMPILED =
  /^(grails-app\/(domain|controllers|services|taglib|init|utils)|src\/(main\/)?groovy|grails\/rest)\/.*\.groovy$/;
/** Where Grails 2 keeps these three. */
const COMPILED_IN_CONF = /^grails-app\/conf\/.*(BootStrap|UrlMappings|Filters)\.groovy$/;
const MAIN_CLASS = /^grails-app\/init\/(.*\/)?Application\.groovy$/;

const MAIN_CLASS_ANNOTATIONS = /\b(CompileStatic|Slf4j|EnableScheduling)$/;

/** Files that Grails would act on, and what to call them. */
const UNBUILT: readonly (readonly [RegExp, string])[] = [
  [/^(src\/main|grails-app)\/.*\.(java|kt)$/, 'source code that is not Groovy'],
  [/^grails-app\/views\/.*\.(gson|gml|jsp)$/, 'a view that is not a GSP'],
  [
    /^grails-app\/views\/(.*\/)?(_fields\/|_(wrapper|widget|displayWrapper|displayWidget)\.gsp$)/,
    'a template for the fields plugin',
  ],
  [/^grails-app\/utils\/.*Codec\.groovy$/, "a codec of the application's own"],
  [
    /^grails-app\/conf\/(?!logback|application\.(yml|groovy)$|spring\/resources\.groovy$|.*(BootStrap|UrlMappings|Filters)\.groovy$).*\.(groovy|ya?ml|properties|xml)$/,
    'this file of settings',
  ],
  [
    /^grails-app\/(?!(domain|controllers|services|taglib|init|utils|conf|assets|migrations)\/).*\.groovy$/,
    'this kind of artefact',
  ],
];

export interface Artefacts extends WebArtefacts {
  readonly services: readonly GroovyClass[];
  readonly bootStraps: readonly GroovyClass[];
}

/** Sorts the files of a project by what Grails does with each. */
export class ProjectLayout {
  readonly files: ReadonlyMap<string, string>;
  private readonly sorted: readonly SourceFile[];

  constructor(project: Project) {
    this.files = new Map(Object.entries(project.files).sort(([left], [right]) => (left < right ? -1 : 1)));
    this.sorted = Array.from(this.files, ([path, text]) => ({ path, text }));
  }

  file(path: string): SourceFile | undefined {
    const text = this.files.get(path);
    return text === undefined ? undefined : { path, text };
  }

  matching(pattern: RegExp): SourceFile[] {
    return this.sorted.filter(({ path }) => pattern.test(path));
  }

  get sources(): SourceFile[] {
    return [...this.matching(COMPILED), ...this.matching(COMPILED_IN_CONF)].filter(
      ({ path }) => !MAIN_CLASS.test(path),
    );
  }

  get tests(): SourceFile[] {
    return this.matching(/^src\/(test|integration-test)\/groovy\/.*\.groovy$/);
  }

  get messageBundles(): SourceFile[] {
    return this.matching(/^grails-app\/i18n\/.*\.properties$/);
  }

  get enablesScheduling(): boolean {
    const annotations = this.matching(MAIN_CLASS).flatMap((file) =>
      parseCached(file).tree.classes.flatMap((type) => type.annotations),
    );
    return annotations.some(({ type }) => /\bEnableScheduling$/.test(type.name));
  }

  refuseUnbuilt(): void {
    const faults = UNBUILT.flatMap(([pattern, what]) =>
      this.matching(pattern).flatMap(
        ({ path }) => Halt.unsupported(what, { file: path, line: 1, column: 1 }).faults,
      ),
    );
    if (faults.length > 0) throw new Halt(faults);
    // The main class only starts the server, unless someone has added to it.
    for (const file of this.matching(MAIN_CLASS)) {
      const { classes } = parseCached(file).tree;
      const annotation = classes
        .flatMap((type) => type.annotations)
        .find(({ type }) => !MAIN_CLASS_ANNOTATIONS.test(type.name));
      if (annotation)
        throw Halt.unsupported(`\`@${annotation.type.name}\` on the \`Application\` class`, annotation.at);
      const members = classes.flatMap((type) => type.members);
      const added = members.find((member) => member.kind !== 'method' || member.name !== 'main');
      if (added) throw Halt.unsupported('anything but `main` in the `Application` class', added.at);
    }
  }
}

export function isUnderGrailsApp(type: GroovyClass): boolean {
  return type.at?.file.startsWith('grails-app/') === true && !type.isInterface && !type.isEnum;
}

/** Grails knows an artefact by its folder and by the end of its name. */
export function findArtefacts(classes: readonly GroovyClass[]): Artefacts {
  const named = (ending: string, folder: string = ''): GroovyClass[] =>
    classes.filter(
      (type) =>
        isUnderGrailsApp(type) &&
        !type.outer &&
        type.simpleName.endsWith(ending) &&
        type.at?.file.startsWith(`grails-app/${folder}`),
    );
  return {
    controllers: [
      ...classes.filter(({ at }) => at?.file === RESTFUL_CONTROLLER.path),
      ...named('Controller', 'controllers/'),
    ],
    interceptors: named('Interceptor', 'controllers/'),
    filters: named('Filters', 'conf/'),
    tagLibraries: named('TagLib', 'taglib/'),
    urlMappings: named('UrlMappings'),
    services: named('Service', 'services/').filter(({ isAbstract }) => !isAbstract),
    bootStraps: named('BootStrap'),
  };
}
