import { useQuery } from '@tanstack/react-query';
import { ApiError, type QueryResult, throwNoResponse } from '../api';
import { WALLET } from '../session/paths';

/** The demo's server marks its page. No other store has the routes below. */
export const IS_DEMO = document.querySelector('meta[name="wallet-demo"]') !== null;

export const MAILBOX = `${WALLET}/demo-mailbox`;

const REFRESH_MS = 1500;

interface DemoLogin {
  readonly name: string;
  readonly login: string;
  readonly password: string;
  readonly isStaff: boolean;
}

export interface Mail {
  readonly id: string;
  readonly to?: string;
  readonly subject?: string;
  readonly sentAt?: string;
  readonly text: string;
  readonly code?: string;
  readonly link?: string;
}

/** These routes are not part of the API, so the typed client does not know them. */
async function get<Data>(path: string): Promise<Data> {
  const response = await fetch(path).catch(throwNoResponse);
  if (!response.ok) throw ApiError.of(response.status, undefined);
  return (await response.json()) as Data;
}

export const useDemoLogins = (): QueryResult<DemoLogin[]> =>
  useQuery({
    queryKey: ['demo-logins'],
    queryFn: () => get<DemoLogin[]>('/demo/logins'),
    enabled: IS_DEMO,
  });

export const useMails = (): QueryResult<Mail[]> =>
  useQuery({
    queryKey: ['demo-mails'],
    queryFn: () => get<Mail[]>('/demo/mails'),
    refetchInterval: REFRESH_MS,
  });
