import vm from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

const strings = !process.execArgv.includes('--disallow-code-generation-from-strings');

/** Node's flag does not reach the context that Jest runs tests in, so this passes it on. */
export default class extends TestEnvironment {
  constructor(...args) {
    const { createContext } = vm;
    vm.createContext = sandbox => createContext(sandbox, { codeGeneration: { strings } });
    super(...args);
    vm.createContext = createContext;
  }
}
