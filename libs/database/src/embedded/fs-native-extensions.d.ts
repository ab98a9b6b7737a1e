// Held at 1.5.1, which has no types of its own: 1.6.0 crashes Node 20 as it loads.
declare module 'fs-native-extensions' {
  /** Takes an exclusive lock on an open file, unless it is taken. Closing the file frees it. */
  export function tryLock(descriptor: number): boolean;
}
