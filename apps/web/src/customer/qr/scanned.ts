import { api, type QueryResult, type ResponseOf } from '../../api';

export type Scanned = ResponseOf<'get_qr_code'>;

export function useScanned(code: string): QueryResult<Scanned> {
  return api.useQuery(
    'get',
    '/wp-json/wkwc_wallet/v1/qr_codes/{code}',
    { params: { path: { code } } },
    { enabled: code !== '' },
  );
}
