type Identical<A, B> =
  (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;

/** `is<T>()(value)` compiles only if the value's type is exactly `T`. */
export declare function is<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Identical<Actual, Expected> extends true ? [] : [expected: Expected, actual: Actual]
) => void;

/** A value of any type, which control flow does not narrow. */
export declare function a<T>(): T;
