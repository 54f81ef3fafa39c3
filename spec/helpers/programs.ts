// Writes programs whose sites stand in every kind of place. `roll(n)` chooses among n ways, and the
// first way is always the plainest. Each effect logs itself, so two runs can be compared.

const PRELUDE = `import { allOf, Any, anyOf, arrayOf, bind, capture, caseOf, func, gt, match, matches, Nil, noneOf, optional, range, rest } from 'qo-match';
import { log, outside } from 'helpers';
const LIMIT = 2, MAX = 1, Tag = Object.freeze({ A: 'a', B: 'b' }), small = range(0, 1);
class Shape { kind = 'b'; }
const isBig = it => log('isBig', it) > 1, named = (it, all) => log('named', [it, all]);
function declared(it, all) { return log('declared', [it, all, this]); }
let loose = 1, total = 0, handler = named;`;

/** Many are names that the compiler would like for itself. */
const NAMES =
  'v value result a n kind bound matched fits item first found pattern before m LIMIT Array Object'.split(
    ' ',
  );

const VALUES = [
  '1',
  "'a'",
  '2',
  'null',
  "({ kind: 'a', n: 2 })",
  '[1, 2]',
  "({ kind: 'b', n: 1, a: [1] })",
  'new Shape()',
  "['ok', 1]",
  'void 0',
];

const PARTS = [
  '1',
  "'a'",
  'Any',
  'Number',
  'Nil',
  'LIMIT',
  'Tag.A',
  'Tag.B',
  'Shape',
  'isBig',
  'small',
  'loose',
  'outside.two',
  'outside.isOne',
  'gt(MAX)',
  'gt(outside.two)',
  'Array',
  'Error',
  'LATE',
  'arrayOf(Number)',
  "anyOf('a', loose)",
  'noneOf(loose)',
  'optional(2)',
];

export function printProgram(roll, { isTyped, hasJsx }) {
  const pick = list => list[roll(list.length)];
  const choose = (...ways) => pick(ways.filter(Boolean))();
  const end = roll(4) === 3 ? '\n' : ';\n';
  const comments = [];
  // A deep program has few clauses, so that the handlers which hold further sites do run.
  const isDeep = roll(2) === 1;
  let [count, budget] = [0, isDeep ? 24 : 14];

  function comment() {
    if (roll(12) < 10) return '';
    comments.push(`note${count++}.`);
    return pick([`/* ${comments.at(-1)} */ `, `// ${comments.at(-1)}\n`]);
  }

  const logged = code => `log(${count++}, ${code})`;
  const withNames = (scope, ...names) => ({ ...scope, names: [...scope.names, ...names] });
  const inArrow = (scope, ...names) => ({ ...withNames(scope, ...names), waits: '' });

  function atom(scope) {
    return choose(
      () => pick(VALUES),
      () => pick(scope.names),
      () => pick(scope.names),
      () => logged(pick([...VALUES, ...scope.names])),
      () => `({ kind: ${pick(scope.names)}, ${pick(scope.names)} })`,
      () => `[${pick(scope.names)}, ${pick(VALUES)}]`,
      () =>
        pick([
          'loose',
          'this?.kind',
          'outside.method',
          '`a\n  b`',
          scope.isInField ? '0' : 'arguments.length',
        ]),
      () =>
        `(${pick(['loose', ...scope.names.filter(name => scope.mutable.includes(name))])} = ${pick(VALUES)})`,
    );
  }

  function predicate(scope) {
    const name = pick(NAMES);
    const inner = inArrow(scope, name);
    return choose(
      () => `${name} => ${logged(name)} === ${pick(VALUES)}`,
      () => `${name} => ${value(inner)}`,
      () => `${name} => { ${logged(name)}; loose = 2; return ${value(inner)}; }`,
      () => `() => (loose = ${pick(['1', '2', "'a'"])}) !== 1`,
    );
  }

  function pattern(scope, names, depth = 0) {
    const part = () => pattern(scope, names, depth + 1);
    function bound() {
      const name = pick(['n', 'a', 'value']);
      names.push(name);
      return `bind('${name}')`;
    }
    return choose(
      () => pick(PARTS),
      () => pick(PARTS),
      depth < 2 && (() => `{ kind: ${part()} }`),
      depth < 2 && (() => `{ n: ${part()}, ${comment()}kind: ${part()} }`),
      depth < 2 && (() => `[${part()}, ${pick([part, () => 'rest()'])()}]`),
      depth < 2 && (() => `${pick(['anyOf', 'allOf'])}(${part()}, ${part()})`),
      bound,
      () => predicate(scope),
      () => pick(scope.names.filter(name => name !== 'm')),
      () => logged(pick(PARTS)),
      () => `{ ${pick(scope.names.filter(name => name !== 'm'))} }`,
    );
  }

  function callee(scope, bound, body) {
    const [first, second] = [pick(NAMES.slice(0, 6)), pick(NAMES.slice(6))];
    const name = pick([...bound, 'n']);
    const type = isTyped ? pick(['', ': unknown', '?: any']) : '';
    const [params, ...names] = pick([
      [`${first}${type}`, first],
      [''],
      [`${first}, { ${name}: ${second} }`, first, second],
      [`${first}${type}, ${second}${type}`, first, second],
      [`{ kind: ${first}, n: ${second} = ${first} }`, first, second],
      [`${first} = 5`, first],
      [`...${first}`, first],
    ]);
    const inner = { ...inArrow(scope, ...names), mutable: [...scope.mutable, ...names] };
    return body(`(${params})`, inner);
  }

  const handler = (scope, bound) =>
    callee(scope, bound, (params, inner) =>
      isDeep && roll(4)
        ? `${params} => ${block(inner)}`
        : choose(
            () => `${params} => ${comment()}${value(inner)}`,
            () =>
              `${params} => ${pick(['() => 1', 'class {}', '(function () {})', 'outside.method'])}`,
            () => `${params} => ${block(inner)}`,
            () => `${params} => ${block(inner)}`,
            // Nothing waits for it, so it must not reject.
            () =>
              `async (${pick(['', 'it'])}) => { try { return await ${logged(value({ ...scope, waits: 'await' }))}; } catch { log('failed'); } }`,
            () =>
              `function self${params} { return [log('self', self === outside.keep(self)), this, ${value({ ...inner, isInField: false })}]; }`,
            () => pick(['named', 'declared', 'handler', 'outside.method', logged('named')]),
          ),
    );

  function clause(scope) {
    const bound = [];
    const first = pattern(scope, bound);
    const condition = () => callee(scope, bound, (params, inner) => `${params} => ${value(inner)}`);
    return choose(
      () => `.when(${first}, ${comment()}${handler(scope, bound)})`,
      () => `.when(${first}, ${handler(scope, bound)})`,
      () => `.whenAny(${first}, ${pattern(scope, bound)}, ${handler(scope, bound)})`,
      () => `.whenIf(${first}, ${condition()}, ${handler(scope, bound)})`,
      () => `.when(${first}, ${pattern(scope, bound)}, ${handler(scope, bound)})`,
      () => `.success(${first}, ${handler(scope, bound)})`,
      () => `.when(${first})`,
    );
  }

  function table(scope) {
    const names = pick([
      ['a', '1'],
      ['[Tag.B]', '2', "'a'"],
      ['[LIMIT]', '[LATE]', 'a', 'true'],
      ['b'],
    ]);
    const method = name =>
      callee(
        scope,
        [],
        (params, inner) =>
          `${name}${params} { return [this, ${value({ ...inner, isInField: false })}]; }`,
      );
    const entry = name =>
      comment() + (roll(6) < 5 ? `${name}: ${handler(scope, [])}` : method(name));
    return `.cases(${pick(['', '', "'kind', ", '0, '])}{ ${names.map(entry).join(',\n')}${comment()} })`;
  }

  /** Only a site that `isDropped` may be a chain without an ending. */
  function site(outer, isDropped = false) {
    budget -= 3;
    const names = outer.names.filter(name => name !== 'm');
    const scope = { ...outer, names, waits: '' };
    function links(needsEnding) {
      const clauses = Array.from(
        { length: roll(isDeep ? 2 : 4) },
        () => `\n${comment()}${clause(scope)}`,
      );
      const ending = isDeep
        ? `.else(${handler(scope, [])})`
        : choose(
            () => `.else(${handler(scope, [])})`,
            () => '.else()',
            !needsEnding && (() => ''),
            () => table(scope),
            () => `.else(${handler(scope, [])})`,
            () => '.exhaustive()',
          );
      return `${clauses.join('')}${comment()}${ending}`;
    }
    const chain = () => `m => m${links(false)}`;
    return choose(
      () => `caseOf(${value(outer)}, ${chain()})`,
      () => `caseOf(${pick([...outer.names, ...outer.names, '() => 1'])}, ${chain()})`,
      () => `caseOf(${comment()}${value(outer)}, ${chain()})`,
      () => `caseOf(${comment()}${value(outer)})${links(!isDropped)}`,
      () => `caseOf(${pick(outer.names)})${links(!isDropped)}`,
      () => `capture(${pattern(scope, [])}, ${value(outer)})`,
      () => `matches(${pattern(scope, [])}, ${value(outer)})`,
      () => `${pick(['[1, 2]', "['a', [1, 2]]"])}.map(match(${chain()}).toFunction(), 'self')`,
      () => `func(${chain()})(${value(outer)}, 2)`,
    );
  }

  /** An expression that can stand anywhere that an argument can. */
  function value(scope) {
    if (budget <= 0 || roll(3) === 0) return atom(scope);
    const [it, other] = [() => site(scope), () => atom(scope)];
    const name = pick(NAMES);
    if (isDeep && roll(2)) return it();
    return choose(
      it,
      it,
      () => logged(it()),
      () => `[${other()}, ${it()}, ${other()}]`,
      () => `${other()} ${pick(['&&', '||', '??', '===', '>'])} ${it()}`,
      () => `${it()} ${pick(['&&', '||', '??', '!=='])} ${other()}`,
      () => `${it()} ? ${other()} : ${other()}`,
      () => `${other()} ? ${it()} : ${other()}`,
      () => `${pick(['!', 'typeof ', 'void ', 'delete '])}${it()}`,
      () => `${it()}${pick(['?.kind', '?.()', '.length', '()'])}`,
      () => `(${other()}, ${it()})`,
      () => pick(['(#)()', 'delete (#)']).replace('#', it),
      () => `({ ${name}: ${it()}, ...${other()} })`,
      () => `\`\${typeof ${it()}}\n  \${!${it()}}\``,
      () => `[MAX < LIMIT, LIMIT > ${it()}]`,
      () =>
        `((${name} = ${site(inArrow({ ...scope, names: scope.names.filter(each => each !== name) }))}) => ${name})()`,
      () => `(${name} => ${site(inArrow(scope, name))})(${other()})`,
      () =>
        `new (class { kind = 'a'; field = ${site({ ...scope, waits: '', isInField: true })}; })().field`,
      scope.waits && (() => `(${scope.waits} ${value(scope)})`),
      isTyped && (() => `(${it()} ${pick(['as unknown', 'satisfies unknown'])})`),
      isTyped && (() => `${it()}!`),
      hasJsx && (() => `(<p n={${it()}}>\n  text {${it()}}\n</p>)`),
      hasJsx && (() => `(<outside.Tag {...${other()}} value={${it()}} />)`),
    );
  }

  function statement(scope) {
    budget--;
    const it = () => value(scope);
    const simple = () =>
      choose(
        () => logged(it()),
        () => site(scope, true),
        () => `return ${it()}`,
        () => `total ${pick(['+=', '=', '||=', '*='])} ${site(scope)} ? 1 : 2`,
        () => `total += +!(${it()})`,
        () => `loose = ${site(scope)} ? 1 : 'a'`,
      ) + end;
    if (budget <= 0) return `${logged(atom(scope))}${end}`;
    const [name, label] = [
      pick(NAMES),
      pick(['matched', 'outer']) + (roll(2) ? count++ : scope.labels),
    ];
    // To assign to a loop's counter could keep it from ending.
    const mutable = scope.mutable.filter(each => each !== name);
    const inLoop = { ...withNames(scope, name), mutable, labels: `${scope.labels}_` };
    return choose(
      simple,
      simple,
      () => `if (${it()}) ${simple()}else ${simple()}`,
      () => `for (const ${name} of [1, 'a']) ${pick([statement, block])(withNames(scope, name))}`,
      () =>
        `{ const made = []${end}for (let ${name} = 0; ${name} < 2; ${name}++) { const kept = ${site(inLoop)}; made.push(() => [kept, ${name}]); } log('made', made.map(each => [each(), typeof each()[0] === 'function' && !each()[0].name])); }\n`,
      () => `for (let once = ${site(scope)}, go = true; go; go = false) log('once', once)${end}`,
      () => `try ${block(scope)} catch (${name}) { log('caught', ${name} instanceof Error); }\n`,
      () => `try ${block(scope)} finally ${block(scope)}\n`,
      () => `do { try { return ${it()}; } finally { break; } } while (false);\n`,
      () =>
        `switch (${it()}) { case 1: ${simple()}case 'a': ${simple()}break; default: ${simple()}}\n`,
      () =>
        `${label}: { ${statement({ ...scope, labels: inLoop.labels })}if (loose) break ${label}; log('past'); }\n`,
      () => `if (${atom(scope)} === 2) throw ${it()}${end}`,
      () =>
        `log('yielded', [...function* () ${block({ ...scope, waits: 'yield', isInField: false })}.call(this)])${end}`,
      () => `outside.later.push((async () => ${block({ ...scope, waits: 'await' })})())${end}`,
      () =>
        `outside.later.push((async function* () ${block({ ...scope, waits: 'await', isInField: false })})().next())${end}`,
    );
  }

  function block(outer) {
    const name = pick(NAMES.filter(each => !outer.names.slice(-2).includes(each)));
    const keyword = pick(
      ['', '', 'const', 'let', 'const', 'var', 'function'].slice(0, isDeep ? 4 : 7),
    );
    if (!keyword) return `{\n${statement(outer)}}`;
    // A `var` keeps out of the others' way.
    const own = keyword === 'var' ? 'hoisted' : name;
    const isMutable = keyword === 'let' || keyword === 'var';
    const mutable = [...outer.mutable.filter(each => each !== own), ...(isMutable ? [own] : [])];
    const before = {
      ...outer,
      mutable,
      names: outer.names.filter(each => each !== own || roll(8) === 7),
    };
    const scope = { ...withNames(outer, own), mutable };
    const declaration =
      keyword === 'function'
        ? `function ${own}() { return 1; }\n`
        : `${keyword} ${own} = ${value(before)}${end}`;
    return `{\n${comment()}${declaration}${statement(scope)}${logged(own)}${end}}`;
  }

  const top = { names: ['loose', 'given'], mutable: [], waits: '', labels: '' };
  const late = 'const LATE = 1;';
  const isEarly = roll(8) === 7;
  const code = `${PRELUDE}
function main(given) ${block(top)}
${isEarly ? '' : late}
for (const given of [1, { kind: 'a', n: 2 }, [1, 2]]) outside.run(() => main.call({ kind: 'a' }, given));
${isEarly ? late : ''}
log('total', total);`;
  return { code, comments: comments.filter(text => code.includes(text)) };
}
