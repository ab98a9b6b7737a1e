import { bootstrap } from '@wallet/hosting';
import { transfers } from './transfers.module';

await bootstrap(transfers);
