import { installDebianPackage } from './apt.ts';
import { findChromium } from './chromium.ts';

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

if (!findChromium()) {
  if (process.env.CHROMIUM) fail(`CHROMIUM is set to ${process.env.CHROMIUM}, but there is no such file.`);

  installDebianPackage('chromium');
  if (!findChromium()) {
    fail(
      'The browser tests need Chromium or Chrome. Put one on PATH, or set CHROMIUM to the path of its executable.',
    );
  }
}
