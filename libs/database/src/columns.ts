import type { ValueTransformer } from 'typeorm';

/** For a `bigint` column whose values all fit a double. The driver gives them as text. */
export const asNumber: ValueTransformer = {
  to: (value: unknown) => value,
  from: (value: string | null) => (value === null ? null : Number(value)),
};
