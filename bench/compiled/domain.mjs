// What the other modules import. The enums are as TypeScript emits them.
import { anyOf } from 'qo-match';

export var Op;
(function (Op) {
  Op['Add'] = 'add';
  Op['Subtract'] = 'subtract';
  Op['Multiply'] = 'multiply';
  Op['Negate'] = 'negate';
  Op['Double'] = 'double';
  Op['Square'] = 'square';
  Op['Constant'] = 'constant';
  Op['Shift'] = 'shift';
})(Op || (Op = {}));

export var Light;
(function (Light) {
  Light[(Light['Red'] = 0)] = 'Red';
  Light[(Light['Amber'] = 1)] = 'Amber';
  Light[(Light['Green'] = 2)] = 'Green';
})(Light || (Light = {}));

export var Signal;
(function (Signal) {
  Signal[(Signal['Tick'] = 0)] = 'Tick';
  Signal[(Signal['Stop'] = 1)] = 'Stop';
  Signal[(Signal['Fault'] = 2)] = 'Fault';
})(Signal || (Signal = {}));

export class Circle {
  radius = 1;
}
export class Square {
  side = 2;
}
export class Line {
  length = 3;
}

export const isLate = days => days > 30;
export const isLarge = cents => cents > 500;
export const weekend = anyOf('saturday', 'sunday');

export const Level = Object.freeze({ Debug: 0, Info: 1, Warning: 2, Error: 3 });
