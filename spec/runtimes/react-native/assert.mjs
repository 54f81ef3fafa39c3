// As much of Node's assert as the examples use. It asks nothing of the package that it checks.

function textOf(value) {
  if (Object(value) !== value || typeof value === 'function')
    return `${typeof value} ${String(value)}`;
  if (value instanceof Date) return `Date ${+value}`;
  if (Symbol.iterator in value) return `${value.constructor.name} [${Array.from(value, textOf)}]`;
  const keys = Object.keys(value).sort();
  return `{${keys.map(key => `${key}: ${textOf(value[key])}`)}}`;
}

function deepEqual(actual, expected) {
  if (textOf(actual) !== textOf(expected))
    throw new Error(`Expected ${textOf(expected)}, got ${textOf(actual)}`);
}

function throws(run, { name, message = /(?:)/ }) {
  try {
    run();
  } catch (error) {
    if (error.name === name && message.test(error.message)) return;
    throw error;
  }
  throw new Error(`Expected ${name}`);
}

export default { deepEqual, throws };
