import { anyOf, bind, caseOf, match } from 'qo-match';

const toAction = match(m =>
  m
    .when({ key: anyOf('ArrowUp', 'ArrowRight') }, () => ({ type: 'add', amount: 1 }))
    .when({ key: anyOf('ArrowDown', 'ArrowLeft') }, () => ({ type: 'add', amount: -1 }))
    .when({ key: bind('digit', /^\d$/) }, (_, { digit }) => ({
      type: 'add',
      amount: Number(digit),
    }))
    .when({ key: 'Escape' }, () => ({ type: 'reset' })),
);

const reduce = (count, action) =>
  caseOf(action, m =>
    m
      .when({ type: 'add' }, ({ amount }) => count + amount)
      .when({ type: 'reset' }, () => 0)
      .else(() => count),
  );

const output = document.querySelector('output');
addEventListener('keydown', event => {
  output.value = reduce(Number(output.value), toAction.call(event));
});
