/** A month is written `YYYY-MM`. */
export const isMonth = (text: string): boolean => /^[12]\d{3}-(0[1-9]|1[0-2])$/.test(text);

function dayIn(month: string, monthsLater: number, day: number): string {
  const date = new Date(`${month}-01`);
  date.setUTCMonth(date.getUTCMonth() + monthsLater, day);
  return date.toISOString().slice(0, 10);
}

export const daysOf = (month: string): { from: string; to: string } => ({
  from: `${month}-01`,
  to: dayIn(month, 1, 0),
});

/** The newest first. */
export const monthsUpTo = (month: string, length: number): string[] =>
  Array.from({ length }, (_, ago) => dayIn(month, -ago, 1).slice(0, 7));

export const monthName = (month: string): string =>
  new Date(`${month}-01`).toLocaleDateString(undefined, {
    month: 'long',
    year: 'numeric',
    timeZone: 'UTC',
  });
