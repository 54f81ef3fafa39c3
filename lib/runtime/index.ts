// What compiled code imports, as `qo-match/runtime`. Packages publish such code, so each export stays.

export { copyOf, fresh, noteNames, record, UNBOUND } from './bound';
export { fits, fitsAny, fitsAnyKey, fitsKey, fitsList, fitsPair, fitsQuery } from './fits';
export {
  answer,
  ask,
  asMethod,
  asMethodOfAll,
  globals,
  hasInherited,
  itself,
  once,
  patternMatch,
  readInherited,
  unmatched,
} from './light';
export {
  checkBound,
  checkClass,
  checkCondition,
  checkFallback,
  checkHandler,
  checkPredicate,
  checkRange,
  checkText,
  compare,
  hasText,
  isInRange,
  isInstance,
} from './operands';
export { settled } from './settle';
export { bindingsOf, NO_BINDINGS } from './shared';

// Only code that 0.2.0 compiled imports these.
export { isOfOtherRealm, partOf, testFor } from './version-1/parts';
export {
  ABSENT,
  arrayItems,
  follow,
  holds,
  needCondition,
  needHandler,
  noMatch,
  readField,
} from './version-1/shared';
export { attempt, prepare } from './version-1/whole-clause';
