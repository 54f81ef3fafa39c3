import * as Qo from 'qo-match';

const names = Object.keys(Qo).filter(name => /.Error$/.test(name) && name !== 'QoError');

test.each(names)('%s is a QoError with its name, and none of the others', name => {
  const error = new Qo[name]();
  expect([error.name, error instanceof Qo.QoError, error instanceof Error]).toEqual([
    name,
    true,
    true,
  ]);
  expect(names.filter(other => error instanceof Qo[other])).toEqual([name]);
});

test("a name is not enough, and a user's subclass stays its own", () => {
  class Mine extends Qo.NoMatchError {}
  expect(Object.assign(new Error(), { name: 'QoError' }) instanceof Qo.QoError).toBe(false);
  expect([new Mine(1) instanceof Qo.NoMatchError, new Qo.NoMatchError(1) instanceof Mine]).toEqual([
    true,
    false,
  ]);
});
