function copyOf(value: unknown): unknown {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (value === null || value === undefined) return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : null;
  if (Array.isArray(value)) return Array.from(value, (item) => copyOf(item) ?? null);
  if (!isPlain(value)) {
    const text = JSON.stringify(value) as string | undefined;
    return text && JSON.parse(text);
  }
  const copy: Record<string, unknown> = {};
  for (const name in value) {
    const part = copyOf(value[name]);
    if (part !== undefined) copy[name] = part;
  }
  return copy;
}

/** Assigning to `__proto__` would not make a field. */
const isPlain = (value: object): value is Record<string, unknown> =>
  Object.getPrototypeOf(value) === Object.prototype && !Object.hasOwn(value, '__proto__');

/**
 * What a value would be after a trip through JSON, so that nothing works in one process that would
 * not work over a wire. Plain data is copied without being written out, which takes half the time.
 */
export const throughJson = <T>(value: T): T => copyOf(value) as T;
