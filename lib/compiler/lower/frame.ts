import type { Node } from '@babel/types';
import type { SourceModule } from '../../source/syntax/parse';
import type { Clause } from '../read/clause';
import type { Site } from '../read/site';
import type { Hole } from '../read/stand-ins';
import type { Edit, Expression, Statement, Variable } from './code';

/** What the sites of one module share. */
export interface ModuleFrame {
  readonly source: SourceModule;
  readonly edits: Edit[];
  /** Functions that stand after the imports. */
  readonly hoisted: Statement[];
  /** The names of those that read a template, by its text. */
  readonly templateReaders: Map<string, Variable>;
  /** The arrows whose bodies now stand in place, and the `return`s that were theirs. */
  readonly inlined: Set<Node>;
  /** Coverage is being measured, so the user's functions stay functions. */
  readonly hasCoverage: boolean;
  readonly isQuiet: (node: Node) => boolean;
  readonly holdsSite: (node: Node) => boolean;
  /** Statements that give the value of one of the user's expressions. That may be a site. */
  give(expression: Node): Statement[];
}

/** What the clauses of one site share. */
export interface Frame {
  readonly module: ModuleFrame;
  readonly site: Site;
  readonly subject: Expression;
  /** The length of a subject that is an array literal, and stays as it is. */
  readonly length: number | undefined;
  /** The match is built once, and then called. */
  readonly isReusable: boolean;
  /** The `this` for the handlers of a reusable match. */
  readonly self: Variable;
  /** Holds the names of the clause that is being tried, where unknown parts may add to them. */
  readonly bound: Variable;
  /** What gives each hole's value. */
  readonly holes: Map<Hole, Expression>;
  /** In a reusable match, the variable and the value of each known name and regex, by its text. */
  readonly constants: Map<string, [Variable, Expression]>;
  /** The known names that have already been read, to check that they are declared. */
  readonly checkedNames: Set<Node>;
  /** How many more variables handlers may declare in place. */
  localsLeft: number;
}

/** The site and the clause that a test belongs to. */
export interface Context {
  readonly frame: Frame;
  readonly clause: Clause;
  /** What an unknown part is given for its names, if anything. */
  readonly bound: Expression | undefined;
}

/** What a clause has bound. */
export interface Bindings {
  /** One of them, if it is known where that is. */
  readonly one: (name: string) => Expression | undefined;
  readonly all: () => Expression;
}
