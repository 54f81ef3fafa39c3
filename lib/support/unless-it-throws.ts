/** Returns what the function returns, or `undefined` if it throws. */
export function unlessItThrows<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}
