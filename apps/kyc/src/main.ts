import { bootstrap } from '@wallet/hosting';
import { kyc } from './kyc.module';

await bootstrap(kyc);
