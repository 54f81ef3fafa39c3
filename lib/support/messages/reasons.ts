/** Why a tool left something alone. Tests, docs and users' scripts rely on the code; the message may be reworded. */
export interface Reason {
  readonly code: string;
  readonly message: string;
}

/** For each code, the function that writes its message. */
export type Catalogue = Record<string, (first: string, second: string) => string>;

/** Makes the function that looks up a catalogue's reasons. */
export const reasonsOf =
  <Table extends Catalogue>(table: Table) =>
  <Code extends keyof Table & string>(code: Code, ...details: Parameters<Table[Code]>): Reason => ({
    code,
    message: table[code](...(details as string[] as [string, string])),
  });

/** Thrown to give up on one site. The others go on. */
export class GaveUp extends Error {
  constructor(readonly reason: Reason) {
    super(reason.message);
  }
}
