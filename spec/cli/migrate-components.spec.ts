import { codesIn, projectWith } from '../helpers/command';

const BEFORE = `import { match, P } from 'ts-pattern';
const label = match(reply).with(P.nullish, () => 'none').otherwise(() => 'some');`;
const AFTER = `import { caseOf, Nil } from 'qo-match';
const label = caseOf(reply).when(Nil, () => 'none').else(() => 'some');`;

function migrated(file, text) {
  const project = projectWith({ [file]: text });
  const printed = project.migrate();
  const result = project.read(file);
  project.migrate();
  expect(project.read(file)).toBe(result);
  return { printed, result };
}

test.each([
  [
    'a.vue',
    code =>
      `<template>\n  <p>It's a match, P.S. {{ label }} 🙂</p>\n</template>\n\n<script setup lang="ts">\n${code}\n</script>\n`,
  ],
  [
    'generic.vue',
    code => `<script lang="tsx" setup generic="T extends Array<string>">${code}</script>`,
  ],
  [
    'two.vue',
    code =>
      `<script>export default { name: 'a' }</script>\n<script setup>\n[1].map(f)\n${code}\n</script>`,
  ],
  [
    'comment.vue',
    code =>
      `<!-- <script>${BEFORE}</script> -->\n<docs><script>a b</script></docs><template><template v-if="a > 1">b</template></template><script>\n${code}\n</script>`,
  ],
  ['windows.vue', code => `\uFEFF<script setup>\n${code}\n</script>\n`.replaceAll('\n', '\r\n')],
  [
    'a.svelte',
    code =>
      `<script module>export const a = 1;</script>\n<script lang="ts">\n${code}\n$: b = label;\n</script>\n<p on:click={() => f('}')}>Don't match {label}</p>\n<style>p { color: red }</style>`,
  ],
  [
    'head.svelte',
    code =>
      `<svelte:head><script type="application/ld+json">{"a": 1}</script></svelte:head>\n<script>\n${code}\n</script>`,
  ],
  ['a.astro', code => `---\n${code}\nif (!label) return Astro.redirect('/');\n---\n<p>{label}</p>`],
  [
    'client.astro',
    code =>
      `---\n${code}\n---\n<script>\n${code}\n</script>\n<script is:inline>a b</script>\n<script>${code}</script>`,
  ],
])('the script of %s moves, and all else stays', (file, around) => {
  const { printed, result } = migrated(file, around(BEFORE));
  expect(result).toBe(around(AFTER));
  expect(printed).toMatch(/^Moved (\d) of \1 sites?, in 1 file[^]*you can remove it/);
});

const SITE = 'match(a).with(P.string, () => 1).run()';

test.each([
  ['a.vue', `<script setup>\n${BEFORE}\n</script>\n<template><p>{{ ${SITE} }}</p></template>`],
  [
    'directive.vue',
    `<script setup>\n${BEFORE}\n</script>\n<template><p v-if="${SITE}" /></template>`,
  ],
  ['a.svelte', `<script>\n${BEFORE}\n</script>\n{#if ${SITE}}a{/if}`],
  ['a.astro', `---\n${BEFORE}\n---\n<p class={${SITE}} />`],
])('a site in the markup of %s is counted and named, and keeps its imports', (file, text) => {
  const { printed, result } = migrated(file, text);
  expect(result).toContain("import { match, P } from 'ts-pattern';");
  expect(result).toContain(AFTER.split('\n')[1]);
  expect(printed).toMatch(/^Moved 1 of 2 sites[^]*Keep ts-pattern/);
  expect(codesIn(printed)).toEqual([`${file}:5 in-markup`]);
});

test.each([
  ['a.vue', '<template><Rule :rule="myRule" /></template>'],
  ['short.vue', '<template><Rule :my-rule /></template>'],
  ['a.svelte', '<Rule {myRule} />'],
  ['bound.svelte', '<Rule bind:myRule />'],
])('a pattern that the markup of %s hands on stays', (file, markup) => {
  const text = `<script setup>\nimport { P } from 'ts-pattern';\nconst myRule = [P.string];\n</script>\n${markup}`;
  const { printed, result } = migrated(file, text);
  expect(result).toBe(text);
  expect(printed).toContain(`This pattern is also used at ${file}:5`);
});

test('a new import hides no prop', () => {
  const { result } = migrated(
    'a.vue',
    `<script setup>\n${BEFORE}\n</script><template>{{ caseOf }}<Nil /></template>`,
  );
  expect(result).toContain('import { caseOf as qoCaseOf, Nil as QoNil }');
});

test('a variable that a parent can set is not taken for its first value', () => {
  const text = `<script>\nimport { match } from 'ts-pattern';\nexport let limit = 1;\n$: a = match(b).with(limit, () => 1).run();\n</script>`;
  expect(migrated('a.svelte', text).printed).toContain('a.svelte:4: `limit` could be a function');
});

test('a helper goes into the script that both can see', () => {
  const { result } = migrated(
    'a.svelte',
    `<script>\nconst b = isMatching(P.record(1), 2);\n</script>\n<script module>\nimport { isMatching, P } from 'ts-pattern';\n</script>\n<p />`,
  );
  expect(result).toMatch(/<script module>[^<]*function recordLike[^<]*<\/script>\n<p \/>$/);
});

test.each([
  [
    'a.vue',
    `<template />\n<script>\n${BEFORE}\nconst = 1;\n</script>`,
    'a.vue:5: The file cannot be parsed',
  ],
  [
    'coffee.vue',
    `<script lang="coffee">\n${BEFORE}\n</script>`,
    'coffee.vue:2: This import is not in a script',
  ],
  [
    'inline.astro',
    `<script type="module">\n${BEFORE}\n</script>`,
    'inline.astro:2: This import is not in a script',
  ],
])('%s is named and left', (file, text, line) => {
  const { printed, result } = migrated(file, text);
  expect(result).toBe(text);
  expect(printed).toContain(line);
  expect(printed).toContain('Keep ts-pattern');
});
