import { readdirSync, readFileSync } from 'node:fs';
import { transform } from 'qo-match/compiler';
import { ROOT } from '../helpers/processes';

test.each([
  ['effect/src', /(?<!\.d)\.ts$/],
  ['webpack/lib', /\.js$/],
  ['zod/src', /(?<!\.test)\.ts$/],
])('%s is left as it is, also when it is made to import the library', (folder, names) => {
  const base = `${ROOT}/node_modules/${folder}`;
  const files = readdirSync(base, { recursive: true }).filter(file => names.test(file));
  expect(files.length).toBeGreaterThan(50);
  const touched = files.filter(file => {
    const code = readFileSync(`${base}/${file}`, 'utf8');
    return [code, `${code}\nimport * as QoMatch from 'qo-match';`].some(text => {
      const result = transform(text, { filename: file });
      return result.code !== text || result.warnings.length;
    });
  });
  expect(touched).toEqual([]);
});
