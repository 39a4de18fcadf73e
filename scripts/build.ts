import { loadDataFolder, openNodeRuntime } from '../src/cli/open-runtime.ts';
import { LessonError } from '../src/course/lesson-error.ts';
import { buildCli } from './build/cli.ts';
import { buildSite } from './build/site.ts';

console.log('Building the site and the command…');
const dataFolder = Buffer.from(await (await loadDataFolder()).arrayBuffer());
const runtime = await openNodeRuntime();

try {
  const pages = await buildSite('lessons', 'dist', runtime, dataFolder);
  await buildCli('dist/cli', dataFolder);
  console.log(`Built ${pages.length} pages in dist/, and the command in dist/cli/.`);
  await runtime.close();
} catch (error) {
  if (!(error instanceof LessonError)) throw error;
  console.error(error.message);
  process.exit(1);
}
