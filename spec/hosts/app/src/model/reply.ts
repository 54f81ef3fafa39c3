import type { Kind } from './kind';

export class Timeout extends Error {}

export type Reply =
  | { kind: Kind.Ok; status: number; body: string }
  | { kind: Kind.Moved; to: string }
  | { kind: Kind.Gone }
  | Timeout;
