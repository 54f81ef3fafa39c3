import type { Node } from '@babel/types';
import type { SourceModule } from '../../source/syntax/parse';
import type { Range } from '../../source/syntax/ranges';
import type { Edit, Expression, Statement } from '../lower/code';
import type { Comments } from './comments';
import type { Doc } from './doc';
import type { Names } from './names';

/** The parts of the printer call each other through this. */
export interface Printer {
  readonly source: SourceModule;
  readonly names: Names;
  readonly comments: Comments;
  /** The module may be meant for an older engine. */
  readonly wasTranspiled: boolean;
  /** `least` is the precedence that its place asks for. */
  expression(expression: Expression, least?: number): Doc;
  statements(statements: readonly Statement[]): Doc;
  block(statements: readonly Statement[]): Doc;
  /** The user's text, with all the edits in it. */
  text(range: Range, more?: readonly Edit[]): Doc;
  withEdits(edits: readonly Edit[], print: () => Doc): Doc;
  /** What has taken the place of a node, if an expression has. */
  replacementOf(node: Node): Expression | undefined;
}
