import type { Project } from '../../runtime/app/index.ts';
import { outlineOf, type ClassOutline, type FileOutline } from '../../runtime/app/outline.ts';
import { REQUESTS_FILE } from '../editor/file-paths.ts';
import { decodeText } from './decode-text.ts';
import { isSource } from './gather.ts';
import { cleanPath } from './paths.ts';

/** Text that has no place in a project yet: a paste, a block of a blog post, or a file by itself. */
export interface LooseText {
  readonly text: string;
  readonly name?: string;
}

type Placed = readonly [path: string, text: string];

const FOLDERS_BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/(Controller|Interceptor|UrlMappings)$/, 'grails-app/controllers'],
  [/Service$/, 'grails-app/services'],
  [/TagLib$/, 'grails-app/taglib'],
  [/BootStrap$|^Application$/, 'grails-app/init'],
  [/Filters$/, 'grails-app/conf'],
  [/(Command|Cmd|Form|Dto|DTO|Exception|Helper|Utils?|Listener|Converter)$/, 'src/main/groovy'],
];
const FILES_BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/^application\.(yml|groovy)$/, 'grails-app/conf'],
  [/^resources\.groovy$/, 'grails-app/conf/spring'],
  [/^messages.*\.properties$/, 'grails-app/i18n'],
];
const GORM_STATICS = ['constraints', 'mapping', 'hasMany', 'hasOne', 'belongsTo', 'embedded', 'transients'];
const PATH_COMMENT = /^\s*(?:\/\/|#|<%--|<!--)\s*(?:file:\s*)?((?:grails-app|src)\/\S+\.\w+)/i;
const REQUESTS = /^\s*(?:(?:#|\/\/|@).*\n\s*)*(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS) +(\/|http|\{\{)/;
const SETTINGS = /^(grails|hibernate|dataSources?|spring|environments):\s*\n +\S/;

/** Puts each class in the folder where Grails looks for it. `unplaced` holds what tells nothing of its place. */
export function placeSources(texts: readonly LooseText[]): { project: Project; unplaced: LooseText[] } {
  const files: Record<string, string> = {};
  const unplaced: LooseText[] = [];
  for (const loose of texts) {
    // A web page indents its code with no-break spaces.
    const text = decodeText(new TextEncoder().encode(loose.text)).text.replace(/^[ \u00a0]+/gm, (indent) =>
      ' '.repeat(indent.length),
    );
    const placed = place(text, loose.name);
    if (placed.length === 0) unplaced.push(loose);
    for (const [path, content] of placed) {
      const earlier = path === REQUESTS_FILE && files[path] ? `${files[path]}\n###\n` : '';
      files[path] = `${earlier}${content.trimEnd()}\n`;
    }
  }
  return { project: { files }, unplaced };
}

function place(text: string, name: string | undefined): Placed[] {
  const path = name ? cleanPath(name) : undefined;
  const byName = path && placeByName(path);
  if (byName) return [[byName, text]];
  if (path && !path.endsWith('.groovy')) return [];
  if (REQUESTS.test(text)) return [[REQUESTS_FILE, text]];
  if (SETTINGS.test(text.trimStart())) return [['grails-app/conf/application.yml', text]];
  return path ? wholeFile(text, path) : filesIn(text).flatMap(placePasted);
}

function placeByName(path: string): string | undefined {
  const file = path.slice(path.lastIndexOf('/') + 1);
  if (file.endsWith('.http')) return REQUESTS_FILE;
  if (isSource(path)) return path;
  if (file.endsWith('.gsp')) return `grails-app/views/${path.replace(/^(.*\/)?views\//, '')}`;
  const [, folder] = FILES_BY_NAME.find(([pattern]) => pattern.test(file)) ?? [];
  return folder && `${folder}/${file}`;
}

/** Several files that were pasted together each begin at their `package`, or at a comment with their path. */
function filesIn(text: string): string[] {
  const files: string[][] = [[]];
  for (const line of text.split('\n')) {
    const hasCode = files.at(-1)?.some((earlier) => !/^\s*($|\/\/|\/?\*|#)/.test(earlier));
    if (hasCode && (/^package\s+[\w.]+;?\s*$/.test(line) || PATH_COMMENT.test(line))) files.push([]);
    files.at(-1)?.push(line);
  }
  return files.map((lines) => lines.join('\n'));
}

function placePasted(text: string): Placed[] {
  const stated = PATH_COMMENT.exec(text)?.[1];
  if (stated && isSource(stated)) return [[cleanPath(stated), text]];
  const outline = outlineOf({ path: 'pasted.groovy', text });
  // Cutting up code that does not parse could lose some of it.
  if (outline.hasErrors || outline.classes.length < 2) return wholeFile(text);

  const header = text.slice(0, outline.headerEnd).trim();
  return outline.classes.map((type, position, all) => {
    const end = position === all.length - 1 ? text.length : type.end;
    const body = text.slice(all[position - 1]?.end ?? outline.headerEnd, end).replace(/^[\s;]+/, '');
    return [pathOf(type.name, outline), header ? `${header}\n\n${body}` : body];
  });
}

function wholeFile(text: string, path?: string): Placed[] {
  const outline = outlineOf({ path: 'pasted.groovy', text });
  const declared =
    outline.classes[0]?.name ?? /\b(?:class|interface|trait|enum)\s+(\p{Lu}[\p{L}\p{N}_]*)/u.exec(text)?.[1];
  const named = outline.classes.find(({ name }) => `/${path}`.endsWith(`/${name}.groovy`))?.name;
  const name = named ?? declared;
  return name ? [[pathOf(name, outline), text.replace(/^\s*\n/, '')]] : [];
}

function pathOf(name: string, { packageName, classes }: FileOutline): string {
  const type = classes.find((each) => each.name === name);
  return [folderOf(name, type), ...packageName.split('.').filter(Boolean), `${name}.groovy`].join('/');
}

function folderOf(name: string, type: ClassOutline | undefined): string {
  if (type?.supertypes.includes('Specification') || (!type && name.endsWith('Spec')))
    return type?.annotations.includes('Integration') ? 'src/integration-test/groovy' : 'src/test/groovy';
  const isMapped = GORM_STATICS.some((key) => key !== 'constraints' && type?.statics.has(key));
  const [, folder] = FOLDERS_BY_NAME.find(([pattern]) => !isMapped && pattern.test(name)) ?? [];
  return folder ?? (!type || isDomainClass(type) ? 'grails-app/domain' : 'src/main/groovy');
}

function isDomainClass({ form, supertypes, annotations, statics, properties }: ClassOutline): boolean {
  const marks = [...supertypes, ...annotations];
  if (form !== 'class' || marks.some((name) => /^(Validateable|Immutable)$|Exception$/.test(name)))
    return false;
  return properties.length > 0 || GORM_STATICS.some((key) => statics.has(key));
}
