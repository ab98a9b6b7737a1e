import { useSearchParams } from 'react-router';
import { type Filters, useFilters } from '../../kit/lists';

type Typed = Record<'status' | 'from' | 'to' | 'user_id' | 'order_id' | 'search', string>;

interface Query<Status> {
  readonly page: number;
  readonly status?: Status;
  readonly from?: string;
  readonly to?: string;
  readonly search?: string;
  readonly user_id?: number;
  readonly order_id?: number;
}

export interface RecordFilters<Status extends string> extends Omit<Filters<Typed>, 'query'> {
  readonly statuses: readonly Status[];
  readonly query: Query<Status>;
  /** Whether the list shows what waits for staff, and is narrowed by nothing else. */
  readonly isQueue: boolean;
}

const idIn = (text?: string): number | undefined =>
  text ? Number(text.replace(/\D/g, '')) || undefined : undefined;

/** The status filter starts as `waiting`, unless the address names one customer. */
export function useRecordFilters<const Status extends string>(
  statuses: readonly Status[],
  waiting?: NoInfer<Status>,
): RecordFilters<Status> {
  const [address] = useSearchParams();
  const status = address.has('user_id') ? '' : (waiting ?? '');
  const blank = { from: '', to: '', user_id: '', order_id: '', search: '' };
  const { query, ...filters } = useFilters<Typed>({ status, ...blank });
  const isNarrowed = Object.keys(blank).some((name) => name in query);
  return {
    ...filters,
    statuses,
    isQueue: waiting !== undefined && query.status === waiting && !isNarrowed,
    query: {
      ...query,
      status: statuses.find((known) => known === query.status),
      user_id: idIn(query.user_id),
      order_id: idIn(query.order_id),
    },
  };
}
