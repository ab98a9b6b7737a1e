import { TestEnvironment } from 'jest-environment-node';
import mailparser from 'mailparser';
import { linesAtLevel } from './deployment.js';

/** Hands the run to each spec file's sandbox, and adds the server's warnings and errors to a failure. */
export default class StoreEnvironment extends TestEnvironment {
  #run = globalThis.walletTestRun;
  #linesBefore = new Map();

  async setup() {
    await super.setup();
    if (!this.#run) throw new Error('The black-box suite must run in band');
    this.global.walletTestRun = this.#run;
    // Each sandbox would take a third of a second to load its own.
    this.global.mailparser = mailparser;
  }

  handleTestEvent({ name, test }) {
    const { deployments } = this.#run;
    if (name === 'test_start') {
      this.#linesBefore = new Map(deployments.map((store) => [store, store.lines.length]));
    }
    if (name === 'test_done' && test.errors.length > 0) {
      const lines = deployments.flatMap((store) => store.lines.slice(this.#linesBefore.get(store)));
      const logged = linesAtLevel(lines, 'warn', 'error').slice(0, 5);
      if (logged.length > 0) test.errors.push(`The server logged:\n${logged.join('\n')}`);
    }
  }
}
