export type TransfersEvent = never;
