import { bootstrap } from '@wallet/hosting';
import { gifts } from './gifts.module';

await bootstrap(gifts);
