import { InvalidArgumentError, Option } from 'commander';

export function wholeNumber(text: string): number {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above zero.');
}

export const commaList = (text: string): string[] =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

export const limitOption = (): Option =>
  new Option('--limit <count>', 'how many to show, newest first')
    .argParser(wholeNumber)
    .default(20);
