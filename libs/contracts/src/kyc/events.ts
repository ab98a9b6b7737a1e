export type KycEvent = never;
