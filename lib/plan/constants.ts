/** The values that generated code refers to. It gets them as arguments, under these names. */
export class Constants {
  readonly names = new Map<unknown, string>();

  /** An expression for any value. This is the only way by which the user's keys and strings reach the source. */
  quote(value: unknown): string {
    if (value === undefined) return 'void 0';
    const hasLiteral =
      value === null ||
      typeof value === 'string' ||
      typeof value === 'boolean' ||
      Number.isFinite(value);
    if (hasLiteral) return JSON.stringify(value);
    if (!this.names.has(value)) this.names.set(value, `c${this.names.size}`);
    return this.names.get(value)!;
  }

  call(callee: unknown, ...args: string[]): string {
    return `${this.quote(callee)}(${args.join()})`;
  }
}
