// What compiled code imports, as `qo-match/runtime`. Packages publish such code, so each export stays.

export { answer, patternMatch } from './light';
export { globals, isOfOtherRealm, partOf, testFor } from './parts';
export {
  ABSENT,
  arrayItems,
  follow,
  holds,
  needCondition,
  needHandler,
  NO_BINDINGS,
  noMatch,
  readField,
} from './shared';
export { attempt, copyOf, prepare } from './whole-clause';
