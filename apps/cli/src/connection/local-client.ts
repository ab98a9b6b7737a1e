import {
  answerTo,
  CHALLENGE_HEADER,
  type Clock,
  issueChallenge,
  issueLocalProof,
  type Keyring,
  LOCAL_PROOF_SCHEME,
} from '@wallet/platform';
import { Failure } from '../output';
import { StoreClient, Unreachable } from './store-client';

/** Anybody on the machine can take a port that the store has left. */
async function holdsSecret(url: string, keyring: Keyring): Promise<boolean> {
  const challenge = issueChallenge(keyring);
  const headers = { [CHALLENGE_HEADER]: challenge };
  try {
    const answer = await new StoreClient({ url }).download('/healthz', { headers, patient: false });
    answer.destroy();
    const port = Number(new URL(url).port || 80);
    const given = answer.headers[CHALLENGE_HEADER];
    return given !== undefined && given === answerTo(challenge, keyring, port);
  } catch (error) {
    if (error instanceof Failure) return false;
    throw error;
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
  return new StoreClient({ ...invocation, url, authorization });
}
