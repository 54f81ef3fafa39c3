// A constant that holds a pattern. It moves together with all that use it, or not at all.

import type { VariableDeclarator } from '@babel/types';
import type { Work } from '../patterns/context';
import { convertPattern } from '../patterns/convert';
import type { Converted } from '../patterns/converted';
import { selectionNamer } from './clause';

export const convertSharedPattern = ({ init }: VariableDeclarator, work: Work): Converted =>
  convertPattern(init!, {
    ...work,
    convert: convertPattern,
    nameSelection: selectionNamer(),
    isKept: true,
    isField: true,
  });
