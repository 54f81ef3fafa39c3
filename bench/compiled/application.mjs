// Writes a made-up application whose patterns are imported through a barrel, as real ones are.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { randomSource } from '../random.mjs';

const WORDS =
  `account archive banner billing cancel create delete draft export failed filter folder guest hidden invite
  locked member mobile notice orders owner paused pending public queued reader reject remove review signed
  status stream submit ticket update upload viewer window`.split(/\s+/);
const MODULES_IN_A_FOLDER = 20;

const capital = word => word[0].toUpperCase() + word.slice(1);

/** How each library spells a site. */
const SPELLINGS = {
  'qo-match': {
    imports: "import { anyOf, caseOf } from 'qo-match';",
    site: (value, clauses) => `caseOf(${value}, m => m${clauses})`,
    when: 'when',
    otherwise: 'else',
    anyOf: 'anyOf',
    ofClass: name => name,
    passing: name => name,
    string: 'String',
  },
  'ts-pattern': {
    imports: "import { match, P } from 'ts-pattern';",
    site: (value, clauses) => `match(${value})${clauses}`,
    when: 'with',
    otherwise: 'otherwise',
    anyOf: 'P.union',
    ofClass: name => `P.instanceOf(${name})`,
    passing: name => `P.when(${name})`,
    string: 'P.string',
  },
};

/** Where `isKnown` is false, the same names are declared so that they prove nothing. */
function modelOf(name, members, isKnown) {
  const kind = isKnown
    ? `enum ${name} { ${members.map(word => `${capital(word)} = '${word}'`)} }`
    : `const ${name} = { ${members.map(word => `${capital(word)}: '${word}'`)} }`;
  return `export ${kind};
    export ${isKnown ? `class ${name}Error` : `let ${name}Error = class`} extends Error {};
    export ${isKnown ? 'const' : 'let'} is${name} = (size: number) => size > ${members.length};`;
}

function siteOf(index, name, members, { pick }, to) {
  const tags = members.map(word => `${name}.${capital(word)}`);
  const result = () =>
    pick([`() => '${pick(WORDS)}'`, `it => it.${pick(WORDS)}`, `() => ${pick(WORDS).length}`]);
  const clauses = patterns =>
    patterns.map(pattern => `.${to.when}(${pattern}, ${result()})`).join('');
  const otherwise = () => `.${to.otherwise}(${result()})`;
  const [value, chain] = [
    () => ['input', `${clauses(tags)}.exhaustive()`],
    () => ['input', `${clauses(tags.map(tag => `{ type: ${tag} }`))}.exhaustive()`],
    () => [
      `input.${pick(WORDS)}`,
      clauses([tags[0], `${to.anyOf}(${tags.slice(1)})`]) + otherwise(),
    ],
    () => [
      'input',
      clauses([
        `{ type: ${tags[0]}, size: ${to.passing(`is${name}`)} }`,
        `{ ${pick(WORDS)}: ${to.string} }`,
        to.ofClass(`${name}Error`),
      ]) + otherwise(),
    ],
    () => [
      '[input.type, input.isOpen]',
      clauses(tags.slice(0, 3).map((tag, at) => `[${tag}, ${at === 1}]`)) + otherwise(),
    ],
  ][index % 5]();
  const site = to.site(value, chain);
  return index % 3
    ? `export const view${index} = input => ${site};`
    : `export function view${index}(input) { const part = ${site}; return [part, input.id]; }`;
}

/** Five sites share a module, and each module has a model of its own. Gives the entry point. */
export function writeApplication({ sites, library, isKnown, idleModules = 0 }) {
  const folder = fileURLToPath(new URL('../../.scratch/application/', import.meta.url));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const random = randomSource(21);
  const to = SPELLINGS[library];
  function write(name, code) {
    mkdirSync(dirname(folder + name), { recursive: true });
    writeFileSync(`${folder}${name}.ts`, code);
    return `export * from './${name}';`;
  }
  const feature = module => `feature${Math.floor(module / MODULES_IN_A_FOLDER)}`;

  const [models, views] = [[], []];
  for (let module = 0; module < sites / 5; module++) {
    const name = capital(random.pick(WORDS)) + module;
    const first = random.below(WORDS.length - 5);
    const members = WORDS.slice(first, first + 3 + (module % 3));
    models.push(write(`${feature(module)}/model${module}`, modelOf(name, members, isKnown)));
    const own = Array.from({ length: 5 }, (_, at) =>
      siteOf(module * 5 + at, name, members, random, to),
    );
    const imports = `${to.imports} import { ${name}, ${name}Error, is${name} } from '../models';`;
    views.push(write(`${feature(module)}/views${module}`, [imports, ...own].join('\n')));
  }
  for (let module = 0; module < idleModules; module++)
    views.push(
      write(
        `${feature(module)}/idle${module}`,
        WORDS.map(word => `export const ${word}${module} = (it: string) => it + '${word}';`).join(
          '\n',
        ),
      ),
    );
  write('models', models.join('\n'));
  write('main', views.join('\n'));
  return `${folder}main.ts`;
}
