import { api, type QueryResult, type ResponseOf } from '../../api';

export const useMailStatus = (): QueryResult<ResponseOf<'get_notification_status'>> =>
  api.useQuery('get', '/wp-json/wkwp-wallet/v1/notifications/status');
