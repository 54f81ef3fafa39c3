// What compiled code imports, as `qo-match/runtime`. Packages publish such code, so each export stays.

export * from './basics';
export * from './bound';
export * from './earlier/index';
export * from './fits';
export * from './operands';
export * from './shared';
