import { decapitalize, parse, type SourceFile, type Syntax } from '../../groovy/index.ts';
import { Halt } from '../../trace/fault.ts';
import type { Project } from '../project.ts';
import { RESTFUL_CONTROLLER } from './restful-controller.ts';
import { scaffoldPages } from './scaffold-pages.ts';

const CONTROLLER_FILE = /^grails-app\/controllers\/.*Controller\.groovy$/;
const NEEDS_BASE_CLASS =
  /^\s*import\s+grails\.rest\.(\*|RestfulController\b)|\bextends\s+grails\.rest\.RestfulController\b/m;

/** The project as Grails' compiler sees it: with `RestfulController`, and with what each `static scaffold` stands for. */
export function withScaffolding(project: Project, isBuilt: boolean): Project {
  const files = { ...project.files };
  for (const [path, text] of Object.entries(project.files)) {
    if (CONTROLLER_FILE.test(path) && text.includes('scaffold'))
      expandScaffold({ path, text }, files, isBuilt);
    const found = path.endsWith('.groovy') ? NEEDS_BASE_CLASS.exec(files[path] ?? '') : null;
    if (!found) continue;
    const line = found.input.slice(0, found.index + found[0].length).split('\n').length;
    if (!isBuilt)
      throw Halt.unsupported('`grails.rest` on this version of Grails', { file: path, line, column: 1 });
    files[RESTFUL_CONTROLLER.path] = RESTFUL_CONTROLLER.text;
  }
  return { files };
}

function expandScaffold(file: SourceFile, files: Record<string, string>, isBuilt: boolean): void {
  const controller = parse(file).tree.classes.find(({ name }) => name.endsWith('Controller'));
  const field = controller?.members.find((member) => member.kind === 'field' && member.name === 'scaffold');
  if (!controller || field?.kind !== 'field') return;
  if (!isBuilt) throw Halt.unsupported('`static scaffold` on this version of Grails', field.at);
  if (controller.superclass)
    throw Halt.unsupported('`static scaffold` in a class that extends another', field.at);

  const lines = file.text.split('\n');
  const { line, column, endColumn } = field.initializer?.at ?? field.at;
  const text = lines[line - 1] ?? '';
  const end = (endColumn ?? column) - 1;
  const domain = text.slice(column - 1, end).replace(/\.class$/, '');
  const className = /^(?:\w+\.)*([A-Z]\w*)$/.exec(domain)?.[1];
  if (!className) throw Halt.compile('`scaffold` must name a domain class.', field.at);

  // Each addition stays on its line, so that the lines of the project's own code keep their numbers.
  lines[line - 1] = `${text.slice(0, end)}; ${controller.name}() { super(${domain}) }${text.slice(end)}`;
  files[file.path] = extendingBaseClass(lines, controller);
  const folder = `grails-app/views/${decapitalize(controller.name.replace(/Controller$/, ''))}`;
  for (const [view, page] of Object.entries(scaffoldPages(className)))
    files[`${folder}/${view}.gsp`] ??= page;
}

function extendingBaseClass(lines: readonly string[], { name, at }: Syntax.ClassNode): string {
  const header = new RegExp(`\\bclass\\s+${name}\\b`);
  const index = lines.findIndex((text, line) => line >= at.line - 1 && header.test(text));
  return lines
    .with(index, lines.at(index)?.replace(header, '$& extends grails.rest.RestfulController') ?? '')
    .join('\n');
}
