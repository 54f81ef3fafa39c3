// What compiled code shares with the library. Each is a copy: an engine takes an exported name for one
// that may change, which would cost `caseOf` a tenth of its speed.

import * as direct from '../pattern/direct';
import * as trail from '../pattern/trail';

export const bindingsOf = direct.bindingsOf;
export const NO_BINDINGS = trail.NO_BINDINGS;
