import type { Project } from '../../runtime/app/index.ts';
import { ownPath } from '../../runtime/app/partial/left-out.ts';
import {
  applicationClass,
  BUILD_GRADLE,
  DATABASE_SETTINGS,
  GRAILS_RELEASE,
  README,
  urlMappingsClass,
  USUAL_SETTINGS,
} from './build-files.ts';

const ADDED_CLASSES = [
  { folder: 'grails-app/init', name: 'Application', textFor: applicationClass },
  { folder: 'grails-app/controllers', name: 'UrlMappings', textFor: urlMappingsClass },
];

/** A project as a Grails 7 application that Gradle builds. Files that an import left out go back to their places. */
export function withBuildFiles(name: string, project: Project): Project {
  const placed = Object.entries(project.files).map(([path, text]) => [
    Object.hasOwn(project.files, ownPath(path)) ? path : ownPath(path),
    text,
  ]);
  const files: Project['files'] = Object.fromEntries(placed);
  const packageName = mainPackageOf(files);
  const classes = ADDED_CLASSES.filter(
    (added) =>
      !Object.keys(files).some(
        (path) =>
          path.startsWith('grails-app/') &&
          path.endsWith(`${added.name}.groovy`) &&
          !path.includes('/domain/'),
      ),
  ).map((added) => [
    `${added.folder}/${packageName.replaceAll('.', '/')}/${added.name}.groovy`,
    added.textFor(packageName),
  ]);

  return {
    files: {
      'README.md': README,
      'settings.gradle': `rootProject.name = '${name}'\n`,
      'gradle.properties': `grailsVersion=${GRAILS_RELEASE}\nversion=0.1\n`,
      'build.gradle': BUILD_GRADLE,
      'config/application.yml': DATABASE_SETTINGS,
      'grails-app/conf/application.yml': USUAL_SETTINGS,
      ...Object.fromEntries(classes),
      ...files,
    },
  };
}

/** Takes away the sources that an export added, unless someone has changed them since. */
export function withoutBuildFiles({ files }: Project): Project {
  const wasAdded = (text: string): boolean =>
    text === USUAL_SETTINGS || ADDED_CLASSES.some(({ textFor }) => text === textFor(packageOf(text) ?? ''));
  return { files: Object.fromEntries(Object.entries(files).filter(([, text]) => !wasAdded(text))) };
}

function mainPackageOf(files: Project['files']): string {
  const packages = Object.entries(files)
    .filter(([path]) => /^grails-app\/.*\.groovy$/.test(path))
    .flatMap(([, text]) => packageOf(text) ?? []);
  return packages.sort((a, b) => a.length - b.length)[0] ?? 'app';
}

function packageOf(text: string): string | undefined {
  return /^package +([\w.]+)/m.exec(text)?.[1];
}
