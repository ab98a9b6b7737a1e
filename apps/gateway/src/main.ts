import { bootstrap } from '@wallet/hosting';
import { openGateway } from './gateway';

await bootstrap({ name: 'gateway', open: openGateway });
