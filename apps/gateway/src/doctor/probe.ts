import { SECOND } from '@wallet/platform';
import type { Probe } from './public-url.rules';

const TIMEOUT_MS = 4 * SECOND;

/** Sends no credentials, follows no redirect and reads no body. */
export async function probe(publicUrl: string): Promise<Probe> {
  try {
    const { status, headers, body } = await fetch(`${publicUrl}/healthz`, {
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    await body?.cancel();
    return status === 200 && headers.has('x-correlation-id')
      ? { result: 'store' }
      : { result: 'other', status };
  } catch (error) {
    const { name, cause } = error as { name: string; cause?: { code?: string } };
    return {
      result: 'failed',
      code: cause?.code ?? (name === 'TimeoutError' ? 'timed out' : 'no answer'),
    };
  }
}
