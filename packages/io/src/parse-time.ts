/** A date as milliseconds since 1970 (UTC), or `undefined` if the text is not one. */
export function parseTime(text: string): number | undefined {
  const time = /^\d{4}-\d\d/.test(text) ? Date.parse(text) : Number.NaN;
  return Number.isNaN(time) ? undefined : time;
}
