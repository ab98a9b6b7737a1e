import { bootstrap } from '@wallet/hosting';
import { accounts } from './accounts.module';

await bootstrap(accounts);
