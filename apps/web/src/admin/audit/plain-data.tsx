import type { ReactNode } from 'react';
import { humanise, Time } from '../../kit/formats';

const TIME = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;
const SNAKE_CASE = /^[a-z]+(?:_[a-z]+)+$/;

const isNested = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  (!Array.isArray(value) || value.some((item) => typeof item === 'object'));

/** The plain values in any data, by their dotted paths. Items of a list count from 1. */
export function leavesOf(data: unknown, path = ''): [path: string, value: unknown][] {
  if (!isNested(data)) return path ? [[path, data]] : [];
  return Object.entries(data).flatMap(([key, value]) => {
    const step = Array.isArray(data) ? String(Number(key) + 1) : key;
    return leavesOf(value, path ? `${path}.${step}` : step);
  });
}

export const labelOf = (path: string): string =>
  humanise(path).replace(/\b(?:id|url|ip|kyc|api|otp|bnpl)\b/gi, (short) => short.toUpperCase());

export function PlainValue({ value }: { value: unknown }): ReactNode {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number') return String(value);
  if (Array.isArray(value)) return value.join(', ') || '–';
  if (typeof value !== 'string' || value === '') return '–';
  if (TIME.test(value)) return <Time at={value} />;
  return SNAKE_CASE.test(value) ? humanise(value) : value;
}
