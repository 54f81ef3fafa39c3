// Serves the ESM build on localhost, and tries it in Chromium with and without a security policy.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { launchChromium, until } from './chromium.mjs';

const SCRIPTS = {
  '/qo-match.js': 'dist/index.js',
  '/library.js': 'dist/library.js',
  '/page.mjs': 'spec/browser/page.mjs',
};
const answers = [
  JSON.stringify([
    [4, 'other', 'words', 'other'],
    [false, true, false, false],
  ]),
];
const SCENARIOS = {
  '/?policy=none': { answers, ranGeneratedCode: true, violations: 0 },
  '/?policy=self': { answers, ranGeneratedCode: false, violations: 1 },
  '/?policy=self&codegen=off': { answers, ranGeneratedCode: false, violations: 0 },
};

const server = createServer(({ url }, response) => {
  if (url.includes('policy=self'))
    response.setHeader('content-security-policy', "script-src 'self'");
  response.setHeader('content-type', SCRIPTS[url] ? 'text/javascript' : 'text/html');
  response.end(
    SCRIPTS[url] ? readFileSync(SCRIPTS[url]) : '<script type="module" src="/page.mjs"></script>',
  );
}).listen(0, '127.0.0.1');
await once(server, 'listening');

const browser = await launchChromium();
try {
  for (const [path, expected] of Object.entries(SCENARIOS)) {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
    const report = await until(page, 'window.report');
    assert.deepEqual(report, expected);
    console.log(`${path}: right answers, ${report.violations} violation reports`);
  }
} finally {
  await browser.close();
  server.close();
}
