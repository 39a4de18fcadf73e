import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test as base } from '@playwright/test';
import { fragmentOf } from '../../src/share/share-link.ts';
import { BANK, SERVICE } from './bank.ts';
import { Blog } from './blog.ts';
import { lessons, MODEL_LESSON as lesson } from './course.ts';
import { expectNoFindings } from './findings.ts';

/** Every test runs with storage blocked, and proves that nothing throws and that no cookie is set. */
const test = base.extend({
  blog: async ({ page, context, baseURL }, use) => {
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.stack));
    await page.addInitScript(() => {
      const deny = () => {
        throw new DOMException('Denied', 'SecurityError');
      };
      for (const name of ['localStorage', 'sessionStorage', 'indexedDB'])
        Object.defineProperty(window, name, { get: deny });
    });
    const blog = new Blog(baseURL);
    await blog.start();
    await use(blog);
    blog.stop();
    expect([problems, await context.cookies()]).toEqual([[], []]);
  },
});
test.use({ reducedMotion: 'reduce' });

const embedAt = (page, position = 0) =>
  page.locator('flush-point').nth(position).locator('iframe').contentFrame();
const gzipped = (path) => gzipSync(readFileSync(`dist/${path}`)).length;

test('a lesson’s embed is a good guest', async ({ page, blog, baseURL }) => {
  const fetched = [];
  page.on(
    'request',
    (request) => request.url().startsWith(baseURL) && fetched.push(request.url().slice(baseURL.length)),
  );
  await page.goto(
    blog.publish(
      `<input autofocus><div class="gap"></div><flush-point lesson="${lesson.slug}"></flush-point><div class="gap"></div>`,
    ),
  );
  const frame = page.locator('flush-point iframe');
  const embed = embedAt(page);

  await test.step('it loads when it comes near, and takes no focus or scroll', async () => {
    expect(fetched).toEqual(['embed.js']);
    await page.evaluate(() => scrollTo(0, 2300));
    await expect(embed.getByText('Why?')).toBeVisible();
    expect(await page.evaluate(() => [scrollY, document.activeElement.localName])).toEqual([2300, 'input']);
  });

  await test.step('it steps within its budget, with no Postgres', async () => {
    await embed.getByRole('button', { name: 'Next step' }).click();
    await expect(embed.getByRole('region', { name: 'Run' })).toContainText('commit');
    const shell = fetched
      .filter((path) => !path.endsWith('.json'))
      .map((path) => path.replace(/\/\?.*/, '/index.html'));
    const { lessons: recorded } = JSON.parse(await embed.locator('#page-data').textContent());
    const heaviest = Math.max(...recorded.flatMap(({ urls }) => Object.values(urls).map(gzipped)));
    expect(recorded).toHaveLength(lessons.length);
    expect(shell.reduce((sum, path) => sum + gzipped(path), heaviest)).toBeLessThan(150_000);
    expect(gzipped('embed.js')).toBeLessThan(4000);
  });

  await test.step('it fits its column and a phone, at its own height', async () => {
    for (const [viewport, width] of [
      [1440, 600],
      [390, 366],
    ]) {
      await page.setViewportSize({ width: viewport, height: 800 });
      await frame.scrollIntoViewIfNeeded();
      const spare = () =>
        embed
          .locator('main')
          .evaluate((main) => [
            innerWidth,
            document.documentElement.scrollWidth - innerWidth,
            Math.floor(innerHeight - main.getBoundingClientRect().height),
          ]);
      await expect.poll(spare).toEqual([width, 0, 0]);
    }
  });

  await test.step('it follows the page’s own switch to dark', async () => {
    await expect(embed.locator('main')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
    await page.evaluate(() => document.body.classList.add('night'));
    await expect(embed.locator('main')).toHaveCSS('background-color', 'rgb(20, 23, 31)');
  });
});

test('attributes choose what is shown, and a wrong one is named', async ({ page, blog, baseURL }) => {
  const link = `${baseURL}shared/#${await fragmentOf({ files: BANK, grails: '7', open: SERVICE })}`;
  const wrong = {
    'lesson="nope"': 'no lesson “nope”',
    [`lesson="${lesson.slug}" views="sql"`]: 'views takes code, pictures',
    [`lesson="${lesson.slug}" files="Nope"`]: 'no such file',
    [`src="${link.slice(0, -20)}"`]: 'cut off',
  };
  const chosen =
    'files="Book requests.http" views="code timeline" step="3" grails="2.5" theme="dark" readonly';
  await page.setViewportSize({ width: 700, height: 4000 });
  const elements = [`lesson="${lesson.slug}" ${chosen}`, ...Object.keys(wrong)];
  await page.goto(
    blog.publish(elements.map((attributes) => `<flush-point ${attributes}></flush-point>`).join('')),
  );

  const embed = embedAt(page);
  await expect(embed.getByRole('tab')).toHaveText(['Book', 'requests.http']);
  await expect(embed.getByRole('slider')).toHaveAttribute('aria-valuetext', /^3 of/);
  await expect(embed.getByRole('region', { name: 'Timeline' })).toBeVisible();
  await expect(embed.getByRole('table')).toHaveCount(0);
  await expect(embed.getByText('Grails 2.5')).toBeVisible();
  await expect(embed.getByRole('textbox')).not.toBeEditable();
  await expect(embed.locator('html')).toHaveCSS('color-scheme', 'dark');
  for (const [position, message] of Object.values(wrong).entries())
    await expect(embedAt(page, position + 1).getByRole('alert')).toContainText(message);

  for (const theme of ['light', 'dark']) {
    await page.goto(`embed/?lesson=${lesson.slug}&theme=${theme}`);
    await page.getByText('Why?').waitFor();
    await expectNoFindings(page);
  }
});

test('a post from the first release still shows its examples', async ({ page, blog, baseURL }) => {
  const post = readFileSync('e2e/fixtures/release-1/post.html', 'utf8').replaceAll(
    'https://site.example/',
    baseURL,
  );
  await page.setViewportSize({ width: 700, height: 3000 });
  await page.goto(blog.publish(post, { withScript: false }));
  await expect(embedAt(page, 0).getByRole('region', { name: 'Run' })).toContainText('Why?');
  for (const position of [1, 2])
    await expect(embedAt(page, position).getByRole('textbox')).toHaveValue(/class \w+/);
  await expect(page.locator('#plain').contentFrame().getByRole('slider')).toBeAttached();
});

test('ten embeds of every kind run, and never hold more than two Postgres instances', async ({
  page,
  blog,
  baseURL,
}) => {
  const fragment = await fragmentOf({ files: BANK, grails: '7', open: SERVICE });
  const blocks = `<pre>class Book { String title }</pre>
    <pre><code>class BookController {<br>&nbsp; def index() { render "\${Book.count()} &lt;books&gt;" } }</code></pre>`;
  const post = [
    `<flush-point views="code output">${blocks}</flush-point>`,
    `<flush-point views="code output" src="${baseURL}shared/#${fragment}"></flush-point>`,
    `<flush-point lesson="${lesson.slug}"></flush-point>`.repeat(7),
    `<iframe id="plain" src="${baseURL}embed/?lesson=${lesson.slug}"></iframe>`,
  ].join('');

  await page.goto(blog.publish(post, { withScript: false }));
  await expect(page.getByText('class Book {')).toBeVisible();

  const postgres = { started: 0, alive: 0, most: 0 };
  await page.exposeFunction('countPostgres', (change) => {
    postgres.alive += change;
    postgres.started += Math.max(change, 0);
    postgres.most = Math.max(postgres.most, postgres.alive);
  });
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      #isAlive;
      // A worker's first message hands it Postgres.
      postMessage(...message) {
        if (this.#isAlive === undefined) window.countPostgres(1);
        this.#isAlive ??= true;
        super.postMessage(...message);
      }
      terminate() {
        if (this.#isAlive) window.countPostgres(-1);
        this.#isAlive = false;
        super.terminate();
      }
    };
  });
  await page.setViewportSize({ width: 700, height: 9000 });
  await page.goto(blog.publish(post));
  await embedAt(page, 8).getByText('Why?').waitFor();
  await expect(page.getByText('class Book {')).toBeHidden();
  expect(postgres.started).toBe(0);

  const [inline, linked, plain] = [embedAt(page, 0), embedAt(page, 1), page.locator('#plain').contentFrame()];
  const cheaper = (amount) => lesson.project.files[lesson.open].replace('-= 2', `-= ${amount}`);
  for (const embed of [inline, linked]) await embed.getByRole('button', { name: 'Run' }).click();
  await expect(inline.getByRole('region', { name: 'Output' }).locator('iframe, pre').first()).toBeAttached();
  await expect(linked.getByRole('region', { name: 'Output' })).toContainText('Sent 30');

  await plain.getByRole('textbox').fill(cheaper(3));
  await embedAt(page, 2).getByRole('textbox').fill(cheaper(4));
  await expect(plain.getByRole('region', { name: 'Run' })).toContainText('17.00');
  await expect(embedAt(page, 2).getByRole('region', { name: 'Run' })).toContainText('16.00');
  await expect(linked.getByRole('region', { name: 'Output' })).toContainText('Sent 30');
  expect(postgres).toEqual({ started: 4, alive: 2, most: 2 });
});
