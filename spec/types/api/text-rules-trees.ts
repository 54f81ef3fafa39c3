import type * as ESTree from 'estree';
import { anyOf, bind, capture, caseOf, fromRule, gt, match, matchAll, matches, rewrite, search, template, toRule, type AllClauses, type Clauses, type Infer, type PatternMatch, type Rule } from 'qo-match';
import { a, is } from '../is';

const h = () => 1;

// A template's bindings are typed from its text.
caseOf(a<string>()).when(template('/users/{name:segment}/posts/{id:int}'), (path, bound) => (is<`/users/${string}/posts/${string}`>()(path), is<{ name: string; id: number }>()(bound))).else(h);
is<{ x: number; rest: string } | undefined>()(capture({ url: template('{{{x:number}}}{:int}-{}.{rest}') }, a<{ url: string | null }>()));
is<`{${string}}!`>()(a<Infer<ReturnType<typeof template<'{{{x}}}!'>>>>());
is<{ id?: number; name?: string } | undefined>()(anyOf(template('#{id:int}'), template('@{name}')).capture(''));
is<string | number | undefined>()(template(a<string>()).capture('')!.x);
is<string | number | undefined>()(template(a<`/${string}`>()).capture('')!.x);
// @ts-expect-error
void template('/{id:int}').capture('')!.di;
// @ts-expect-error
template('{a}{b}');
// @ts-expect-error
template('/{id:integer}');
// @ts-expect-error
template('/{id');
// @ts-expect-error
template('{a{b}');
// @ts-expect-error
caseOf(a<number>()).when(template('{:int}'), h);

// Holes that take any text cover the strings of their form. Other holes, and a repeated name, do not.
const key = a<`user:${string}` | `${string}=${string}`>();
is<number>()(caseOf(key).when(template('user:{id}'), h).when(template('{}={}'), h).exhaustive());
// @ts-expect-error
caseOf(key).when(template('user:{id:int}'), h).when(template('{}={}'), h).exhaustive();
// @ts-expect-error
caseOf(key).when(template('user:{id}'), h).when(template('{a}={a}'), h).exhaustive();
// @ts-expect-error
caseOf(a<[string, string]>()).when([template('{a}'), template('{a}')], h).exhaustive();

// A rule is JSON, and its matcher promises nothing about the value.
type Push = { type: 'push'; repo: string; commits: number };
type Issue = { type: 'issue'; repo: string };
type Event = Push | Issue;
export const rules: Rule[] = [null, { total: { $gte: 100, $lt: { $bigint: '1' } }, tags: [{ $rest: [] }], $anyOf: [{ a: 1 }, { b: { $type: 'string' } }] }, toRule({ a: gt(1) })];
// @ts-expect-error
export const wrongType: Rule = { a: { $type: 'text' } };
// @ts-expect-error
export const wrongBound: Rule = { $range: [1] };
// @ts-expect-error
export const notJson: Rule = { a: gt(1) };
const stored = fromRule(a<unknown>(), { regex: true });
caseOf(a<Event>()).when(stored, (event, bound) => (is<Event>()(event), is<unknown>()(bound.id))).else(event => is<Event>()(event));
is<Event[]>()(a<Event[]>().filter(stored.toFunction()));
export const unnarrowed = (event: Event) => (stored.match(event) ? event.repo : event.repo);
export const asPart = (event: Event) => (matches({ repo: stored }, event) ? event.repo : event.repo);

// Each clause of matchAll meets the whole input. Only its ending meets what is left.
is<PatternMatch<Event, (string | number | null)[]>>()(matchAll((m: AllClauses<Event>) => m
  .when({ type: 'push' }, event => (is<Push>()(event), event.commits))
  .when({ type: 'push' }, event => event.repo)
  .whenIf({ repo: bind('repo') }, event => (is<Event>()(event), true), (_, { repo }) => repo)
  .when(anyOf({ repo: /a/ }), event => (is<Event>()(event), 1))
  .else(event => (is<Issue>()(event), null))));
is<number[]>()(matchAll((m: AllClauses<Event>) => m.when({ type: 'push' }, h)).call(a<Event>()));
is<number[]>()(matchAll((m: AllClauses<Event>) => m.when({ type: 'push' }, h).when({ type: 'issue' }, h).exhaustive()).call(a<Event>()));
is<number[]>()(matchAll((m: AllClauses<Event>) => m.when({ type: 'push' }, h).cases('type', { issue: h })).call(a<Event>()));
is<PatternMatch<Event, string[]>>()(matchAll<Event, string>(m => { for (const rule of rules) m.when(fromRule(rule), event => event.repo); }));
is<PatternMatch<Event, string[]>>()(matchAll<Event, string>(m => m.when({ type: 'push' }, () => 'a').when({ type: 'push' }, () => 'b')));
is<number[]>()(matchAll(m => m.when(String, text => text.length)).call(1));
// @ts-expect-error
matchAll((m: AllClauses<Event>) => m.when({ type: 'push' }, h).exhaustive());
// @ts-expect-error
matchAll((m: AllClauses<Event>) => m.when({ type: 'psuh' }, h));
// @ts-expect-error `Clauses` would hide from a handler what earlier clauses matched.
matchAll((m: Clauses<Event>) => m.when({ type: 'push' }, h));
// @ts-expect-error
match((m: AllClauses<Event>) => m.when({ type: 'push' }, h));

// A search narrows what the tree's type can hold.
type Num = { kind: 'num'; value: number };
type Add = { kind: 'add'; terms: Expr[] };
type Expr = Num | Add;
for (const found of search(a<{ body: Expr }>(), { kind: 'num', value: bind('n') }, { skip: { kind: 'add' } })) {
  is<Num>()(found.value);
  is<{ n: number }>()(found.bindings);
  is<readonly (string | number)[]>()(found.path);
}
for (const { value } of search(a<unknown>(), { id: Number })) is<number>()(value.id);
for (const { value } of search(JSON.parse(''), String)) is<string>()(value);
for (const { value } of search(a<{ data: object }>(), { id: Number })) is<number>()(value.id);
for (const { value } of search(a<ESTree.Program>(), { type: 'Identifier' })) is<string>()(value.name);
type Growing<T> = { item: T; next: Growing<T[]> };
for (const { value } of search(a<Growing<1>>(), String)) is<string>()(value);

// A rewrite keeps the tree's type only if its replacements are parts that the tree can hold.
is<Expr>()(rewrite(a<Expr>(), m => m.when({ kind: 'add', terms: [bind('only')] }, (_, { only }) => only)));
is<Expr>()(rewrite(a<Expr>(), m => m.when({ kind: 'add', terms: [] }, (): Expr => ({ kind: 'num', value: 0 }))));
export const zeroed: Expr = rewrite(a<Expr>(), m => m.when({ kind: 'add', terms: [] }, () => ({ kind: 'num', value: 0 })));
is<Expr>()(rewrite(a<Expr>(), (m: Clauses<Expr>) => m.when({ kind: 'num' }, num => num)));
is<unknown>()(rewrite(a<Expr>(), m => m.when({ kind: 'num' }, num => num.value)));
is<unknown>()(rewrite(a<Expr>(), m => m.when({ kind: 'num' }, () => undefined)));
is<unknown>()(rewrite(a<Expr>(), m => { m.when({ kind: 'num' }, num => num.value); }));
is<unknown>()(rewrite(a<unknown>(), m => m.when(Number, n => n + 1)));
// @ts-expect-error
rewrite(a<Expr>(), m => m.when({ kind: 'nmu' }, h));
// @ts-expect-error
search(a<Expr>(), { knid: 'num' });

// The root becomes something else only if that could stand in its place.
type Todo = { priority: number; children: Todo[] };
is<Todo[]>()(rewrite(a<Todo[]>(), m => m.when({ priority: gt(2) }, todo => ({ ...todo, priority: 2 }))));
is<Add | Num>()(rewrite(a<Add>(), m => m.when({ terms: [] }, (): Num => ({ kind: 'num', value: 0 }))));
is<ESTree.Program>()(rewrite(a<ESTree.Program>(), m => m.when({ type: 'Identifier', name: 'a' }, id => ({ ...id, name: 'b' }))));
export const inGeneric = <T,>(tree: T) => [...search(tree, { id: Number })].map(({ value }): number => value.id);
