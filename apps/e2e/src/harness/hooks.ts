import { closePrivateStores, store } from './index';
import { WebhookReceiver } from './webhook-receiver';

beforeAll(() => store.reset());
beforeEach(() => store.reset());
afterEach(() => WebhookReceiver.closeAll());
afterAll(closePrivateStores);
