/**
 * A size says what a store is made of:
 *
 * - `sharedProcesses`: the services of each of the shared store's processes, if it has several;
 * - `provision()`: the variables for one new, empty store;
 * - `close()`: ends whatever `open` started.
 */
export async function open() {
  return { provision: async () => ({}), close: async () => {} };
}
