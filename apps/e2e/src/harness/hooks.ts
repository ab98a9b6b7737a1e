import { closePrivateStores, store } from './index';

beforeAll(() => store.reset());
beforeEach(() => store.reset());
afterAll(closePrivateStores);
