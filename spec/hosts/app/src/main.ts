import { outcome } from './outcome';

console.log(JSON.stringify(outcome()));
