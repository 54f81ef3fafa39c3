// Copies of the library's own, as in `../shared.ts`.

import * as collections from '../../builders/collections';
import * as chain from '../../clauses/clause-chain';
import * as clause from '../../pattern/clause';
import * as walk from '../../pattern/walk';
import * as place from '../../plan/place';
import * as args from '../../support/arguments';
import * as keys from '../../support/keys';

export const ABSENT: symbol = keys.ABSENT;
export const arrayItems = collections.arrayItems;
export const follow = place.follow;
export const holds = clause.holds;
export const needCondition = args.needCondition;
export const needHandler = args.needHandler;
export const noMatch = chain.noMatch;
export const readField = walk.readField;
