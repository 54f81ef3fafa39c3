import { execSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { read } from '../helpers/examples.cjs';
import { ROOT } from '../helpers/processes';

// Some versions of npm run `prepare` in spite of the flag, and print that before the list.
const listing = execSync('npm pack --dry-run --json --ignore-scripts --silent', {
  cwd: ROOT,
  encoding: 'utf8',
});
const packed = JSON.parse(listing.slice(listing.search(/^\[/m)))[0].files.map(file => file.path);
const pages = packed.filter(file => file.endsWith('.md') && !file.startsWith('dist/'));

const withoutCode = page => read(page).replace(/^```[^]*?^```/gm, '');

const anchorsIn = page =>
  [...withoutCode(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('each link in %s leads to a file of the package, and to a heading', page => {
  const broken = [...withoutCode(page).matchAll(/\]\((?!http)([^)#\s]*)#?([^)\s]*)\)/g)].filter(
    ([, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      return !packed.includes(file) || (anchor && !anchorsIn(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page of the manual', () => {
  const manual = pages.filter(page => dirname(page) === 'docs');
  expect(manual.length).toBeGreaterThan(20);
  expect(manual.filter(page => !read('README.md').includes(`](${page})`))).toEqual([]);
});
