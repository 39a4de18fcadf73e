import fs from 'node:fs';
import path from 'node:path';
import { asConfig, LACKING, respellGroovy, respellPath } from './respellings.ts';
import { filesIn, grailsClasspath, JVM, REFERENCE, requiredSetting, run, type Launch } from './tools.ts';

const HOME = `${REFERENCE}/grails-2.5`;
const TAP = [
  `${REFERENCE}/tap/Driver.java`,
  `${REFERENCE}/tap/Journal.java`,
  `${REFERENCE}/tap/Turns.java`,
  ...filesIn(`${HOME}/tap`).map((name) => `${HOME}/tap/${name}`),
];
const PROPERTIES = [
  'app.name=reference',
  'app.grails.version=2.5.6',
  'app.servlet.version=3.0',
  'grails.war.deployed=true',
];

/** Turns a case, which is written for Grails 7, into an unpacked Grails 2.5 WAR. */
export async function compileFor25(source: string, app: string): Promise<Launch> {
  const java = requiredSetting('JAVA_11', 'the java command of Java 11');
  const jars = grailsClasspath();
  // Not WEB-INF/classes, which Tomcat would load a second time.
  const classes = `${app}/build/classes`;
  const classpath = `${classes}:${jars}`;
  copyRespelt(source, app);

  const sources = filesIn(app)
    .filter((name) => name.endsWith('.groovy'))
    .map((name) => `${app}/${name}`);
  await run('javac', ['--release', '11', '-proc:none', '-cp', jars, '-d', classes, ...TAP]);
  await run(java, [...JVM, '-cp', classpath, 'tap.Compiler', classes, ...sources], { cwd: app });

  // A WAR lists its artefacts, and keeps its views and messages under WEB-INF.
  const resources = sources
    .filter((file) => file.startsWith(`${app}/grails-app/`))
    .map((file) => `<resource>${className(file)}</resource>`);
  const plugins = '<plugins><plugin>Hibernate4GrailsPlugin</plugin></plugins>';
  write(
    `${app}/WEB-INF/grails.xml`,
    `<grails><resources>${resources.join('')}</resources>${plugins}</grails>`,
  );
  write(`${classes}/application.properties`, PROPERTIES.join('\n'));
  fs.renameSync(`${app}/grails-app`, `${app}/WEB-INF/grails-app`);
  return { java, classpath, main: 'tap.Server' };
}

function copyRespelt(source: string, app: string): void {
  fs.cpSync(`${HOME}/app`, app, { recursive: true });
  for (const name of filesIn(source).filter((file) => /^(grails-app|src)\//.test(file))) {
    const content = fs.readFileSync(`${source}/${name}`);
    const text = content.toString();
    const lacking = LACKING.map((pattern) => pattern.exec(text)).find(Boolean);
    if (lacking) throw new Error(`Not for Grails 2.5: ${lacking[0]} in ${name}`);
    if (name.endsWith('/application.yml'))
      fs.appendFileSync(`${app}/grails-app/conf/Config.groovy`, asConfig(text));
    else write(`${app}/${respellPath(name)}`, name.endsWith('.groovy') ? respellGroovy(text) : content);
  }
}

function write(file: string, content: string | Buffer): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}

function className(file: string): string {
  const folder = /^package ([\w.]+)/m.exec(fs.readFileSync(file, 'utf8'))?.[1];
  return (folder ? `${folder}.` : '') + path.basename(file, '.groovy');
}
