import { bootstrap } from '@wallet/hosting';
import { notifications } from './notifications.module';

await bootstrap(notifications);
