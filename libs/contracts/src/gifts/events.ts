import type { GiftFulfilled } from './gifts';

export type GiftsEvent = GiftFulfilled;
