import { bootstrap } from '@wallet/hosting';
import { ledger } from './ledger.module';

await bootstrap(ledger);
