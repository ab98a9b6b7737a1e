export type MoneyRequestsEvent = never;
