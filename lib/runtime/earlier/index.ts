// What only the output of earlier releases imports. The copies are made for the reason in `../shared.ts`.

import * as collections from '../../builders/collections';
import * as clause from '../../pattern/clause';
import * as walk from '../../pattern/walk';
import * as place from '../../plan/place';
import * as args from '../../support/arguments';
import * as keys from '../../support/keys';

// Version 1 of the output, from release 0.2.0.
export {
  checkCondition as needCondition,
  checkHandler as needHandler,
  unmatched as noMatch,
} from '../shared';
export { isOfOtherRealm, partOf, testFor } from './parts';
export { attempt, prepare } from './whole-clause';
export const ABSENT: symbol = keys.ABSENT;
export const arrayItems = collections.arrayItems;
export const follow = place.follow;
export const holds = clause.holds;
export const readField = walk.readField;

// Version 2, from release 0.3.0.
export { settled } from './settle';
export const checkBound = args.needBound;
export const checkText = args.needText;
