import { bootstrap } from '@wallet/hosting';
import { payments } from './payments.module';

await bootstrap(payments);
