import { type Answer, useAnswer } from '../../api/answers';
import { A, type Resource } from '../../api/client';
import type { Reply } from '../../api/problem';

const askForStanding = (id: number) =>
  A.GET('/wallets/{user_id}/standing', { params: { path: { user_id: id } } });

export type Wallet = Resource<'Wallet'>;
export type Standing = NonNullable<Awaited<ReturnType<typeof askForStanding>>['data']>;

/** The route has a second, shorter answer, which it gives only when asked about a past time. */
async function askForWallet(id: number): Reply<Wallet> {
  const { data, ...reply } = await A.GET('/wallets/{user_id}', {
    params: { path: { user_id: id } },
  });
  return { ...reply, data: data && 'held' in data ? data : undefined };
}

export const useWallet = (id: number): Answer<Wallet> =>
  useAnswer(['wallet', id], () => askForWallet(id));

export const useStanding = (id: number): Answer<Standing> =>
  useAnswer(['standing', id], () => askForStanding(id));
