import fs from 'node:fs';
import { filesIn, JVM, REFERENCE, requiredSetting, run, type Launch } from './tools.ts';

const TAP = `${REFERENCE}/tap-specs`;
const COMPILER = 'org.codehaus.groovy.tools.FileSystemCompiler';
const UNIT = 'src/test/groovy/';
const INTEGRATION = 'src/integration-test/groovy/';

/** The file whose arrival tells `tap.Specs` that the requests are over. */
export function gateOf(app: string): string {
  return `${app}/gate`;
}

function sourcesIn(app: string, folder: string): string[] {
  return filesIn(app).filter((name) => name.startsWith(folder) && name.endsWith('.groovy'));
}

/** The classes that are not abstract and are named like a specification, in the order of their files. */
function specsIn(app: string, folder: string): string[] {
  return sourcesIn(app, folder).flatMap((name) => {
    const text = fs.readFileSync(`${app}/${name}`, 'utf8');
    const prefix = /^package ([\w.]+)/m.exec(text)?.[1]?.concat('.') ?? '';
    return [...text.matchAll(/^class (\w+Spec)\b/gm)].map(([, simpleName]) => prefix + simpleName);
  });
}

/**
 * Compiles a project's specifications, and runs its unit tests in a JVM of their own, as Gradle does.
 * Integration tests need the application, so they change how it is launched.
 */
export async function withSpecs(app: string, launch: Launch): Promise<Launch> {
  const sources = [...sourcesIn(app, UNIT), ...sourcesIn(app, INTEGRATION)];
  if (sources.length === 0) return launch;
  const jars = requiredSetting('GRAILS_TEST_CLASSPATH', "the jars of Spock and of Grails' testing support");
  const classes = `${app}/build/classes`;
  const classpath = `${launch.classpath}:${jars}`;
  // @Integration looks for the main class where Gradle would have put it.
  fs.cpSync(`${classes}/tap/Application.class`, `${classes}/groovy/main/tap/Application.class`);
  fs.cpSync(`${TAP}/Start.groovy`, `${app}/src/tap/Start.groovy`);
  await run('javac', ['-proc:none', '-cp', classpath, '-d', classes, `${TAP}/Specs.java`]);
  const java = [...JVM, `-Dbase.dir=${app}`, '-Dgrails.env=test', '-cp', classpath];
  const files = [...sources, 'src/tap/Start.groovy'].map((name) => `${app}/${name}`);
  await run('java', [...java, COMPILER, '-pa', '-d', classes, ...files], { cwd: app });

  const [unit, integration] = [specsIn(app, UNIT), specsIn(app, INTEGRATION)];
  if (unit.length > 0) {
    const flags = [`-Dtap.journal=${app}/unit-journal`, `-Dtap.specs=${unit.join()}`];
    await run('java', [...java, ...flags, 'tap.Specs'], { cwd: app, maxBuffer: 1 << 28 });
  }
  if (integration.length === 0) return launch;
  const flags = [`-Dtap.gate=${gateOf(app)}`, `-Dtap.specs=${integration.join()}`];
  return { java: launch.java, classpath, main: 'tap.Specs', flags };
}
