// What compiled code imports, as `qo-match/runtime`. Packages publish such code, so each export stays.

export { arrayItems } from '../builders/collections';
export { holds } from '../pattern/clause';
export { NO_BINDINGS } from '../pattern/trail';
export { readField } from '../pattern/walk';
export { follow } from '../plan/place';
export { noMatch } from '../clauses/clause-chain';
export { needHandler } from '../support/arguments';
export { ABSENT } from '../support/keys';

export { answer, patternMatch } from './light';
export { globals, isOfOtherRealm, partOf, testFor } from './parts';
export { attempt, copyOf, needCondition, prepare } from './whole-clause';
