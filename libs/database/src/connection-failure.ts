import { NotUpYet, StartupError } from '@wallet/platform';
import { UnsafeSession } from './session-settings';

const WRONG_LOGIN = 'the user or the password is wrong';
const NO_DATABASE = 'the database does not exist';

/**
 * Causes that waiting will not mend. Each is matched against the error's code and message, since
 * `pg` gives some errors no code, and PgBouncer gives them all 08P01.
 */
const MISTAKES: readonly (readonly [RegExp, string])[] = [
  [/^28000 /, 'the server does not let this user in, or does so only over TLS'],
  [/^28P01 |^08P01 .*authentication failed/, WRONG_LOGIN],
  [/^3D000 |^08P01 no such database/, NO_DATABASE],
  [/^42501 /, 'the user has no right to connect to the database'],
  [
    /^08P01 unsupported startup parameter/,
    'a pooler refuses a parameter of the URL, such as options or statement_timeout. Remove it',
  ],
  [
    /^(\w*SELF_SIGNED_CERT\w*|UNABLE_TO_(VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT\w*)) /,
    "the server's certificate is signed by an unknown authority. " +
      "Add sslrootcert=FILE to the URL, with the file of that authority's certificate",
  ],
  [/^ERR_TLS_CERT_ALTNAME_INVALID /, "the server's certificate is for another host name"],
  [/^CERT_(HAS_EXPIRED|NOT_YET_VALID) /, "the server's certificate is not valid at this date"],
  [/^ The server does not support SSL/, 'the URL asks for TLS, which the server does not offer'],
  [
    /^(ENOENT|EACCES|EISDIR) .*, (open|read)\b/,
    'the file in sslrootcert, sslcert or sslkey cannot be read',
  ],
];

const OUTAGES: Readonly<Record<string, string>> = {
  '53300':
    'the server has no connection to spare. Lower DATABASE_POOL_SIZE, or raise its max_connections',
  '57P03': 'the server is starting or stopping',
  ECONNREFUSED: 'nothing listens at that host and port',
  ENOTFOUND: 'the host is not known',
};

/** The driver's message is left out: in a mistyped URL, any part may be some of the password. */
export function explainFailure(error: unknown): StartupError {
  if (error instanceof UnsafeSession) return new StartupError(error.message);
  const { code = '', message = '' } = error as { code?: string; message?: string };
  const [, mistake] = MISTAKES.find(([pattern]) => pattern.test(`${code} ${message}`)) ?? [];
  const reason =
    mistake ?? OUTAGES[code] ?? `check its host, port, password and sslmode ${code}`.trim();
  const Failure = mistake ? StartupError : NotUpYet;
  return new Failure(`Could not connect to the PostgreSQL of DATABASE_URL: ${reason}.`);
}
