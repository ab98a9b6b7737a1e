import { api, type QueryResult, type ResponseOf } from '../../api';

export const useTemplates = (): QueryResult<ResponseOf<'list_email_templates'>> =>
  api.useQuery('get', '/wp-json/wkwp-wallet/v1/email_templates');
