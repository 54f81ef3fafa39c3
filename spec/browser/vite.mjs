// Runs the Vite example from the packed package in Chromium: built, under a strict policy, and on the dev server.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { build, createServer, preview } from 'vite';
import { strangersProject } from '../package/stranger.mjs';
import { launchChromium } from './chromium.mjs';

const { folder } = strangersProject();
cpSync('examples/vite', folder, { recursive: true });
const config = { root: folder, logLevel: 'warn' };
const address = { host: '127.0.0.1', port: 0 };
// More than a matcher needs to turn hot, and to try to generate code.
const KEYS = ['7', 'Escape', '4', 'x', 'ArrowDown', ...Array(210).fill('ArrowUp')];

/** Uses the page, and gives the scripts that it loaded. */
async function use(server) {
  const page = await browser.newPage();
  const [scripts, problems] = [[], []];
  let loads = 0;
  page.on(
    'response',
    response => response.request().resourceType() === 'script' && scripts.push(response),
  );
  page.on('pageerror', error => problems.push(error.message));
  page.on('load', () => loads++);
  await page.addInitScript(
    "violations = 0; addEventListener('securitypolicyviolation', () => violations++)",
  );
  await page.goto(`http://127.0.0.1:${server.httpServer.address().port}/`);
  for (const key of KEYS) await page.keyboard.press(key);
  const [count, violations] = await page.evaluate(
    "[document.querySelector('output').value, violations]",
  );
  assert.deepEqual(
    { count, violations, problems, loads },
    { count: '213', violations: 0, problems: [], loads: 1 },
  );
  return Promise.all(scripts.map(response => response.text()));
}

const browser = await launchChromium();
const servers = [];
try {
  await build(config);
  const headers = {
    'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
  };
  servers.push(await preview({ ...config, preview: { ...address, headers } }));
  const [bundle] = await use(servers[0]);
  assert.doesNotMatch(bundle, /stands outside a list/);
  console.log(`Vite build: right answers, no violation, ${bundle.length} characters.`);

  servers.push(await createServer({ ...config, server: address }));
  await servers[1].listen();
  const main = (await use(servers[1])).find(text => text.includes('ArrowUp'));
  assert.match(main, /patternMatch\(/);
  console.log('Vite dev server: right answers from compiled code, without a reload.');
} finally {
  await browser.close();
  for (const server of servers) await server.close();
}
