import {
  answerTo,
  CHALLENGE_HEADER,
  type Clock,
  issueChallenge,
  issueLocalProof,
  type Keyring,
  LOCAL_PROOF_SCHEME,
} from '@wallet/platform';
import { Failure, Unreachable } from '../output';
import { createStoreClient, type StoreClient } from './store-client';

/** Any program can take over a stopped store's port, so the server must answer a challenge. */
async function holdsSecret(url: string, keyring: Keyring): Promise<boolean> {
  const challenge = issueChallenge(keyring);
  const headers = { [CHALLENGE_HEADER]: challenge };
  const reading = new AbortController();
  try {
    const { response } = await createStoreClient({ url }).GET('/healthz', {
      headers,
      parseAs: 'stream',
      signal: reading.signal,
    });
    const port = Number(new URL(url).port || 80);
    const given = response.headers.get(CHALLENGE_HEADER);
    return given !== null && given === answerTo(challenge, keyring, port);
  } catch (error) {
    if (error instanceof Failure) return false;
    throw error;
  } finally {
    // The body is not needed, and a stranger could send one without end.
    reading.abort();
  }
}

/** Acts as an administrator. Before each request, the server must prove itself first. */
export function localClient(
  url: string,
  keyring: Keyring,
  invocation: { readonly clock: Clock; readonly idempotencyKey?: string },
): StoreClient {
  const authorization = async (): Promise<string> => {
    if (!(await holdsSecret(url, keyring)))
      throw new Unreachable(`This store does not answer at ${url}.`, false);
    return `${LOCAL_PROOF_SCHEME} ${issueLocalProof(keyring, invocation.clock)}`;
  };
  return createStoreClient({ ...invocation, url, authorization });
}
