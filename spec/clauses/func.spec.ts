import { Any, bind, func, rest } from 'qo-match';

test('clauses match the array of arguments', () => {
  const gcd = func(m => m.when(Any, 0, ([a]) => a).else(([a, b]) => gcd(b, a % b)));
  const count = func(m =>
    m
      .when([], () => 'none')
      .when([Any], () => 'one')
      .when([rest(bind('all'))], (_, { all }) => all.length),
  );
  expect([gcd(12, 18), count(), count([1, 2]), count(1, 2, 3)]).toEqual([6, 'none', 'one', 3]);
});

test('it can be a method', () => {
  const account = {
    balance: 5,
    add: func(m =>
      m.when([Number], function ([amount]) {
        return this.balance + amount;
      }),
    ),
  };
  expect(account.add(2)).toBe(7);
});
