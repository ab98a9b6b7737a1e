import { bootstrap } from '@wallet/hosting';
import { moneyRequests } from './money-requests.module';

await bootstrap(moneyRequests);
