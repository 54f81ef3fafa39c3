// Compiled code as data. Names, parentheses and layout are left to the printer.

import type { BlockStatement, Node } from '@babel/types';
import type * as runtime from '../../runtime/index';
import type { Range } from '../../source/syntax/ranges';

export type Helper = keyof typeof runtime;

/** A variable of the compiler's own. The printer names it after its hint. */
export interface Variable {
  readonly kind: 'variable';
  readonly hint: string;
  /** How often it is read. One that is read once may be replaced. */
  uses: number;
  /** What has replaced it. */
  standsFor: Expression | undefined;
}

/** The user's own text. */
export interface Copy {
  readonly kind: 'copy';
  readonly node: Node;
  /** Where it differs from the node's. */
  readonly range?: Range;
  /** Edits that apply to this copy only. */
  readonly edits?: readonly Edit[];
}

export type Operator =
  | '&&'
  | '||'
  | '==='
  | '!=='
  | '=='
  | '!='
  | '<'
  | '<='
  | '>'
  | '>='
  | 'in'
  | 'instanceof'
  | '+'
  | '-';

export type Expression =
  | Variable
  | Copy
  | { readonly kind: 'helper'; readonly name: Helper }
  | { readonly kind: 'global'; readonly name: string }
  | { readonly kind: 'literal'; readonly value: unknown }
  | { readonly kind: 'regex'; readonly text: string }
  | {
      readonly kind: 'member';
      readonly object: Expression;
      readonly key: string | Expression;
      readonly isOptional: boolean;
    }
  | { readonly kind: 'call'; readonly callee: Expression; readonly args: readonly Expression[] }
  /** A bundler may drop this call. */
  | { readonly kind: 'pure'; readonly call: Expression }
  | {
      readonly kind: 'unary';
      readonly operator: '!' | 'typeof' | 'void';
      readonly operand: Expression;
    }
  | {
      readonly kind: 'binary';
      readonly operator: Operator;
      readonly operands: readonly Expression[];
    }
  /** A compound assignment of the user's, such as `total += …`, written out as `total = before + …`. */
  | {
      readonly kind: 'update';
      readonly target: Copy;
      readonly before: Variable;
      readonly operator: string;
      readonly by: Expression;
    }
  | {
      readonly kind: 'conditional';
      readonly test: Expression;
      readonly yes: Expression;
      readonly no: Expression;
    }
  | { readonly kind: 'array'; readonly items: readonly Expression[] }
  | { readonly kind: 'object'; readonly entries: readonly (readonly [string, Expression])[] }
  | {
      readonly kind: 'arrow';
      readonly params: readonly Variable[];
      /** Its one parameter takes all the arguments. */
      readonly isVariadic?: boolean;
      /** Coverage tools are told to ignore it. */
      readonly isUncounted?: boolean;
      readonly body: readonly Statement[] | Expression;
      /** Edits that apply to the user's text inside its body. */
      readonly edits?: readonly Edit[];
    };

export interface Case extends Annotated {
  /** None for `default`. */
  readonly labels: readonly Expression[];
  readonly body: readonly Statement[];
}

export interface Annotated {
  /** The comments in these parts of the source are printed before it, unless a smaller part has taken them. */
  readonly notes?: readonly Range[] | undefined;
  /** Coverage tools are told to ignore it. */
  readonly isUncounted?: boolean;
  /** What the source map points to. */
  readonly origin?: number | undefined;
}

export type Statement = Annotated &
  (
    | {
        readonly kind: 'declare';
        readonly keyword: 'const' | 'let';
        readonly target: Variable | Copy;
        readonly value: Expression | undefined;
      }
    | { readonly kind: 'assign'; readonly target: Variable; readonly value: Expression }
    | { readonly kind: 'evaluate'; readonly value: Expression }
    /** Ends the match with this result. It is a `return`, unless `exits.ts` makes it something else. */
    | { readonly kind: 'give'; readonly value: Expression }
    | { readonly kind: 'break'; readonly label: Variable }
    | {
        readonly kind: 'if';
        readonly test: Expression;
        readonly body: readonly Statement[];
        readonly otherwise?: readonly Statement[];
      }
    | { readonly kind: 'switch'; readonly value: Expression; readonly cases: readonly Case[] }
    | { readonly kind: 'block'; readonly label?: Variable; readonly body: readonly Statement[] }
    | {
        readonly kind: 'loop';
        readonly index: Variable;
        readonly items: Variable;
        readonly body: readonly Statement[];
      }
    /** Its body is repeated until that gives a result, or throws. */
    | { readonly kind: 'forever'; readonly body: readonly Statement[] }
    | {
        readonly kind: 'function';
        readonly name: Variable;
        readonly params: readonly Variable[];
        readonly body: readonly Statement[];
      }
    /** The statements of a handler, with what takes the place of each `return`. */
    | {
        readonly kind: 'body';
        readonly node: BlockStatement;
        readonly returns: readonly StatementEdit[];
      }
    /** A statement of the user's. */
    | { readonly kind: 'original'; readonly node: Node }
  );

export interface ExpressionEdit {
  readonly node: Node;
  readonly expression: Expression;
  /** It stands where any expression but a sequence could, and needs no parentheses. */
  readonly isFree?: boolean;
}

export interface StatementEdit {
  readonly node: Node;
  readonly statements: readonly Statement[];
  /** They must be one block. */
  readonly needsBraces: boolean;
}

/** What takes the place of a node in the user's text. */
export type Edit = ExpressionEdit | StatementEdit;
