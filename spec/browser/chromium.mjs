import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

export function launchChromium() {
  const executablePath = process.env.PATH.split(delimiter)
    .flatMap(folder => ['chromium', 'chromium-browser'].map(name => join(folder, name)))
    .find(existsSync);
  assert(executablePath, 'There is no chromium on PATH. Install it, or add its folder.');
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
    ],
  });
}

/** Waits for an expression to be truthy. Playwright's own polling evaluates strings, which a policy forbids. */
export async function until(page, expression) {
  let value;
  for (let tries = 0; !value && tries < 200; tries++) {
    await page.waitForTimeout(100);
    value = await page.evaluate(expression);
  }
  return value;
}
