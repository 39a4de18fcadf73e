import { fileTitle } from '../../runtime/trace/explain/names.ts';

const SOURCE_FOLDER = /^(?:grails-app\/\w+|src\/[\w-]+\/groovy)\/(.+)\/[^/]+\.groovy$/;

export const FILE_KINDS = [
  { title: 'Domain class', folder: 'grails-app/domain', suffix: '' },
  { title: 'Service', folder: 'grails-app/services', suffix: 'Service' },
  { title: 'Controller', folder: 'grails-app/controllers', suffix: 'Controller' },
  { title: 'Other class', folder: 'src/main/groovy', suffix: '' },
] as const;

export type FileKind = (typeof FILE_KINDS)[number];

/** A path for a new class, in the package that the project already uses. */
export function suggestPath({ folder, suffix }: FileKind, name: string, paths: readonly string[]): string {
  const packageFolder = paths.map(packageFolderOf).find((found) => found !== undefined);
  return [folder, packageFolder, `${name}${suffix}.groovy`].filter(Boolean).join('/');
}

/** What a new file holds, judged by its path. */
export function templateFor(path: string): string {
  if (!path.endsWith('.groovy')) return '';
  const packageFolder = packageFolderOf(path);
  const header = packageFolder ? `package ${packageFolder.replaceAll('/', '.')}\n\n` : '';
  const name = fileTitle(path);

  if (path.startsWith('grails-app/services/')) {
    return `${header}import grails.gorm.transactions.Transactional\n\n@Transactional\nclass ${name} {\n\n}\n`;
  }
  if (path.startsWith('grails-app/controllers/') && name.endsWith('Controller')) {
    return `${header}class ${name} {\n\n    def index() {\n        render 'Hello'\n    }\n}\n`;
  }
  return `${header}class ${name} {\n\n}\n`;
}

function packageFolderOf(path: string): string | undefined {
  return SOURCE_FOLDER.exec(path)?.[1];
}
