import fs from 'node:fs';
import { withSpecs } from './specs.ts';
import { filesIn, grailsClasspath, JVM, REFERENCE, run, type Launch } from './tools.ts';

const TAP = `${REFERENCE}/tap`;
const COMPILER = 'org.codehaus.groovy.tools.FileSystemCompiler';

/** Grails finds its artefacts by their folders, so the case is copied and compiled as a whole application. */
export async function compileFor7(source: string, app: string): Promise<Launch> {
  const jars = grailsClasspath();
  const classes = `${app}/build/classes`;
  fs.cpSync(source, app, { recursive: true });
  fs.cpSync(`${TAP}/Application.groovy`, `${app}/grails-app/init/tap/Application.groovy`);

  const tapSources = filesIn(TAP).filter((name) => name.endsWith('.java'));
  await run('javac', ['-proc:none', '-cp', jars, '-d', classes, ...tapSources], { cwd: TAP });

  const settings = [`${TAP}/application.yml`, `${app}/grails-app/conf/application.yml`]
    .filter((file) => fs.existsSync(file))
    .map((file) => fs.readFileSync(file, 'utf8'));
  fs.writeFileSync(`${classes}/application.yml`, settings.join('\n---\n'));

  const sources = filesIn(app)
    .filter(
      (name) => /^(grails-app|src\/main)\/.*\.groovy$/.test(name) && !name.endsWith('/application.groovy'),
    )
    .map((name) => `${app}/${name}`);
  const compiler = [...JVM, `-Dbase.dir=${app}`, '-cp', `${jars}:${classes}`, COMPILER];
  await run('java', [...compiler, '-pa', '-d', classes, ...sources], { cwd: app });

  const classpath = `${classes}:${app}/grails-app/i18n:${app}/grails-app/conf:${jars}`;
  return withSpecs(app, { java: 'java', classpath, main: 'tap.Application' });
}
