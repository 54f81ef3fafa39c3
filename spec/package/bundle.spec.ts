import { buildSync } from 'esbuild';
import { ROOT } from '../helpers/processes';

const bundleOf = contents =>
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;

test('explain stays out of a bundle that does not import it', () => {
  expect(bundleOf("export { explain } from 'qo-match'")).toContain('the key is absent');
  expect(bundleOf("export { match, caseOf, and, arrayOf, lazy } from 'qo-match'")).not.toMatch(
    /the key is absent|yield/,
  );
});
