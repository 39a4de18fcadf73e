import fs from 'node:fs';
import path from 'node:path';
import { expect } from '@playwright/test';
import { readProject } from '../../src/cli/read-project.ts';
import { BANK, CONTROLLER, controllerWith, SERVICE, serviceWith } from './bank.ts';
import { expectNoFindings } from './findings.ts';
import { test } from './workbench-page.ts';

test.use({ reducedMotion: 'reduce', permissions: ['clipboard-read', 'clipboard-write'] });

async function downloadBy(page, button) {
  const download = page.waitForEvent('download');
  await button.click();
  const file = test.info().outputPath((await download).suggestedFilename());
  await (await download).saveAs(file);
  return file;
}

test('a link holds the project and the step, and leaves the reader’s own work alone', async ({
  page,
  workbench,
}) => {
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await workbench.open('playground/');
  await workbench.edit(SERVICE, serviceWith('payer.balance -= 7'));
  await workbench.step('balance = 93.00').click();
  await workbench.button('Share').click();
  await workbench.button('Copy the link').click();
  const link = await copied();
  await expectNoFindings(page);

  await test.step('the embed is previewed, and its code copied', async () => {
    await page.getByRole('tab', { name: 'Embed' }).click();
    await page.getByLabel('Read-only').check();
    await expect(page.getByTitle('Preview of the embed').contentFrame().getByRole('textbox')).toHaveValue(
      /-= 7/,
    );
    await workbench.button('Copy the code').click();
    expect(await copied()).toMatch(`embed.js" async></script>\n<flush-point src="${link}" readonly>`);
    await expectNoFindings(page);
  });

  await test.step('the picture is saved as shapes and text, and as pixels', async () => {
    await page.getByRole('tab', { name: 'Picture' }).click();
    await expectNoFindings(page);
    const svg = fs.readFileSync(await downloadBy(page, workbench.button('SVG')), 'utf8');
    expect(svg).toMatch(/<text[^>]*line-through[^>]*>100\.00<[^]*>93\.00</);
    expect(svg).not.toContain('foreignObject');
    const png = fs.readFileSync(await downloadBy(page, workbench.button('PNG')));
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16) > 1900]).toEqual(['PNG', true]);
    await workbench.button('Close').click();
  });

  await workbench.edit(SERVICE, serviceWith('payer.balance -= 8'));
  const ownWork = () => page.evaluate(() => localStorage.getItem('flushpoint:work:playground/'));
  const before = await ownWork();
  await workbench.open(link);
  await expect(workbench.currentStep).toContainText('balance = 93.00');
  await workbench.edit(SERVICE, serviceWith('payer.balance -= 9'));
  expect(await ownWork()).toBe(before);

  await workbench.holdPostgresBack();
  await workbench.button('Copy to my playground').click();
  await workbench.button('Undo copy').click();
  await expect(workbench.editor).toContainText(/-=\s8/);

  await page.goto(link.slice(0, -5));
  await expect(page.getByRole('alert')).toContainText('cut off');
});

test('a folder, a zip, dropped files and pasted classes are imported', async ({ page, workbench }) => {
  const dialog = page.getByRole('dialog');
  const folder = test.info().outputPath('mon café');
  const saved = {
    ...BANK,
    [CONTROLLER]: Buffer.from(controllerWith("render 'Caf\xe9 \x80'").replaceAll('\n', '\r\n'), 'latin1'),
    [SERVICE]: Buffer.from(`\uFEFF${BANK[SERVICE].trimEnd()}`, 'utf16le'),
    'grails-app/jobs/NightJob.groovy': 'class NightJob {}',
    'build/classes/Account.class': 'binary',
  };
  for (const [name, content] of Object.entries(saved)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }

  await workbench.open('playground/');
  await workbench.button('Import').click();
  await dialog.locator('input[webkitdirectory]').setInputFiles(folder);
  await expect(dialog).toContainText(/1 domain class.*Skipped 1 file.*Windows-1252.*NightJob\.groovy:1/s);
  await expectNoFindings(page);
  await workbench.button('Open it').click();
  await expect(workbench.output).toContainText('Café €');
  const zip = await downloadBy(page, workbench.button('Export'));
  expect(readProject(zip)).toEqual(readProject(folder));

  await test.step('pasted classes find their folders, and get requests', async () => {
    await workbench.button('Import').click();
    await expectNoFindings(page);
    await dialog
      .getByRole('textbox')
      .fill(
        'class Cat { String name }\nclass CatController { def count() { render "${Cat.count()} cats" } }',
      );
    await workbench.button('Import the classes').click();
    await expect(dialog.getByLabel('GET /cat/count')).toBeChecked();
    await workbench.button('Open it').click();
    await expect(workbench.output).toContainText('0 cats');
    await expect(workbench.tab('grails-app/domain/Cat.groovy')).toBeVisible();
  });

  const drop = async (name, bytes) => {
    const dataTransfer = await page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      [name, [...bytes]],
    );
    await page.locator('main').dispatchEvent('drop', { dataTransfer });
  };
  await drop('cut.zip', fs.readFileSync(zip).subarray(0, 300));
  await expect(dialog.getByRole('alert')).toContainText('cut.zip cannot be read as a zip');
  await drop('export.zip', fs.readFileSync(zip));
  await workbench.button('Open it').click();
  await expect(workbench.output).toContainText('Café €');
  await workbench.button('Undo import').click();
  await expect(workbench.output).toContainText('0 cats');
});
