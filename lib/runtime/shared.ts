// What compiled code shares with the library. These are copies and not re-exports: engines assume that an exported name
// may change, which would make `caseOf` a tenth slower.

import * as chain from '../clauses/clause-chain';
import * as direct from '../pattern/direct';
import * as trail from '../pattern/trail';
import * as args from '../support/arguments';

export const bindingsOf = direct.bindingsOf;
export const checkClass = args.needClass;
export const checkCondition = args.needCondition;
export const checkHandler = args.needHandler;
export const itself = chain.itself;
export const NO_BINDINGS = trail.NO_BINDINGS;
export const unmatched = chain.noMatch;
