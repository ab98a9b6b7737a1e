const DEEPEST_NESTING = 64;
/** A value costs far more to parse and check than its bytes do, so a body's room bounds their number too. */
const BYTES_PER_VALUE = 64;

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] =
  Buffer.from('"\\,[]{}');

/**
 * Says why JSON is too costly to parse on the event loop, or gives undefined. It is one pass that
 * builds nothing and leaves the syntax to the parser. An empty list or object counts as two values.
 */
export function exceededJsonLimit(
  json: Uint8Array,
  largestBytes: number,
  bytesPerValue = BYTES_PER_VALUE,
): string | undefined {
  const mostValues = Math.floor(largestBytes / bytesPerValue);
  let depth = 0;
  let values = 1;
  let isInString = false;
  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (isInString) {
      if (byte === BACKSLASH) at++;
      else if (byte === QUOTE) isInString = false;
    } else if (byte === QUOTE) {
      isInString = true;
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
      depth--;
    } else if (byte === COMMA || byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (byte !== COMMA && ++depth > DEEPEST_NESTING)
        return `The body is nested more than ${DEEPEST_NESTING} levels deep.`;
      if (++values > mostValues) return `The body holds more than ${mostValues} values.`;
    }
  }
  return undefined;
}
