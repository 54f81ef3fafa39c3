import assert from 'node:assert/strict';
import { after } from 'node:test';
import { launchChromium, until } from '../browser/chromium.mjs';
import { assertCompiled } from './project.mjs';

let browser;
after(async () => (await browser)?.close());

/** Opens `Page.tsx`, clicks three times, and gives the page and how often its link got new props. */
export async function usePage(port) {
  const page = await (await (browser ??= launchChromium())).newPage();
  const problems = [];
  page.on('pageerror', error => problems.push(error.message));
  await page.goto(`http://127.0.0.1:${port}/`);
  const outcome = JSON.parse(
    (await until(page, 'document.body.dataset.outcome')) ?? assert.fail(`${problems}`),
  );
  assertCompiled(outcome);
  assert.doesNotMatch(outcome.component, /\.when\(/);

  const renders = async () => Number(await page.evaluate('document.body.dataset.renders'));
  const before = await renders();
  for (const clicks of [1, 2, 3]) {
    await page.click('main button');
    assert(await until(page, `document.querySelector('main button').textContent == ${clicks}`));
  }
  assert.equal(await page.textContent('main a'), 'there');
  assert.deepEqual(problems, []);
  return { page, repeats: (await renders()) - before };
}

/** With the two made equal, the earlier clause wins. Stale code would hold that it cannot. */
export async function assertHotUpdate(app, page) {
  app.edit('src/model/kind.ts', "Gone = 'gone'", "Gone = 'moved'");
  assert(await until(page, "document.querySelector('main a')?.textContent === 'gone'"));
  assert.equal(await page.textContent('main button'), '3', 'The page was reloaded.');
}
