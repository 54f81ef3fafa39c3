import { BooleanMatcher } from '../matchers/boolean-matcher';
import { FROM_BUILDER } from '../matchers/matcher';
import { labelAsCall, type Arguments } from '../pattern/label';
import type { Node, Written } from '../pattern/node';
import { toNode } from '../pattern/to-node';
import { tester } from '../plan/tier';
import { refuse } from '../support/arguments';
import * as messages from '../support/messages/library';

/** Makes the matcher of a node. It returns `never`, so that it fits the type that each builder declares. */
export const toMatcher = (node: Written): never =>
  new BooleanMatcher(node, tester(node), FROM_BUILDER) as never;

/** Turns a builder's node into its matcher, which prints as the call that made it. */
export const build = (name: string, node: Node, args: Arguments): never =>
  toMatcher(labelAsCall(node, name, args));

/** Reads a builder's optional last pattern. It arrives as a list, since `undefined` is a valid pattern. */
export const atMostOne = (who: string, patterns: readonly unknown[]): Written[] =>
  patterns.length > 1
    ? refuse(messages.needsOnePattern(who), patterns)
    : patterns.map(pattern => toNode(pattern));
