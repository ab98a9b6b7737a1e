import { bootstrap } from '@wallet/hosting';
import { openGateway } from './index';

await bootstrap({ name: 'gateway', open: openGateway });
