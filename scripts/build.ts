import { loadDataFolder, openNodeRuntime } from '../src/cli/open-runtime.ts';
import { LessonError } from '../src/course/lesson-error.ts';
import { DIST } from '../src/site/build/shell.ts';
import { makeSite } from '../src/site/build/site.ts';
import { writePages } from '../src/site/build/write-site.ts';
import { buildCli } from './build/cli.ts';
import { buildShell } from './build/shell.ts';

console.log('Building the site and the command…');
const dataFolder = Buffer.from(await (await loadDataFolder()).arrayBuffer());
await buildShell(dataFolder);
await buildCli(dataFolder);

const runtime = await openNodeRuntime();
try {
  const site = await makeSite('lessons', runtime);
  writePages(site, DIST);
  console.log(`Built ${site.lessonCount} lessons in dist/, and the command in dist/cli/.`);
  await runtime.close();
} catch (error) {
  if (!(error instanceof LessonError)) throw error;
  console.error(error.message);
  process.exit(1);
}
