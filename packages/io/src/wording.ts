/** A user's text for a message: in quotes, cut short, and with no control characters to upset a terminal. */
export function quote(cell: string | number): string {
  const text = String(cell);
  const short = text.length > 60 ? `${text.slice(0, 57)}...` : text;
  return `"${short.replace(/[^ -~\u00a0-\uffff]/g, " ")}"`;
}

/** The first few items, and how many more there are. */
export function list(items: readonly (string | number)[], most = 5, total = items.length): string {
  const shown = items.slice(0, most).join(", ");
  return total > most ? `${shown} and ${total - most} more` : shown;
}

/** "1 row", "2 rows". */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
