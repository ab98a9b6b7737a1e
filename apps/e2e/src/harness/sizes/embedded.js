/**
 * A size says what a store is made of:
 *
 * - `processes`: the services of each `wallet serve`, where none means all of them;
 * - `provision()`: the variables for one new, empty store;
 * - `close()`: ends whatever `open` started.
 */
export async function open() {
  return { processes: [[]], provision: async () => ({}), close: async () => {} };
}
