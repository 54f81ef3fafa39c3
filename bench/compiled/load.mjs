// Imports modules through the compiler.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { transform } from 'qo-match/compiler';
import 'qo-match/register';
import { FORMS, moduleOf } from './derived.mjs';

const FOLDER = new URL('../../.scratch/compiled/', import.meta.url);
mkdirSync(FOLDER, { recursive: true });

export function importCompiled(url) {
  const { sites } = transform(readFileSync(url, 'utf8'));
  assert(sites.length && sites.every(site => site.compiled !== 'no'), `${url} is not compiled`);
  return import(url);
}

/** A workload's clauses as a compiled `caseOf` and a compiled `match`. */
export async function compileForms({ name, clauses }) {
  const [byCase, built] = await Promise.all(
    Object.entries(FORMS).map(async ([form, spell]) => {
      const url = new URL(`${name.replace(/\W+/g, '-')}-${form}.mjs`, FOLDER);
      writeFileSync(url, moduleOf(spell(clauses)));
      return (await importCompiled(url)).default;
    }),
  );
  return { byCase, byMatch: built.toFunction() };
}
