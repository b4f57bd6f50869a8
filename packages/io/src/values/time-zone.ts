import { DAY, formatDate, MINUTE, zoneOffset } from "./parse-date.js";

/**
 * A function that writes an instant as the local time and its offset, as in 2024-01-31T00:00:00+01:00. The zone is a
 * name such as Europe/Berlin, or an offset. It gives `undefined` for a zone that the platform does not know.
 */
export function localFormat(zone: string): ((time: number) => string) | undefined {
  if (/^(?:(?:Etc\/)?(?:UTC|GMT)|Z|[-+]00:?00)$/i.test(zone)) return formatDate;
  const fixed = zoneOffset(`00:00${zone}`);
  const offsetAt = fixed === undefined ? offsetsIn(zone) : (): number => fixed;
  return offsetAt && ((time) => (Math.abs(time) < 8e15 ? withOffset(time, offsetAt(time)) : String(time)));
}

function withOffset(time: number, offset: number): string {
  const local = formatDate(time + offset);
  const clock = formatDate(Math.abs(offset)).slice(11, 16) || "00:00";
  return `${local}${local.includes("T") ? "" : "T00:00:00"}${offset < 0 ? "-" : "+"}${clock}`;
}

function offsetsIn(zone: string): ((time: number) => number) | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
  } catch {
    return undefined;
  }
  const lookUp = (time: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /([-+−])(\d+):(\d+)(?::(\d+))?$/.exec(format.format(time)) ?? [];
    // Offsets from before standard time have seconds. Rounding up keeps a midnight in its own day.
    return MINUTE * Math.ceil((sign === "+" ? 1 : -1) * (60 * Number(hours) + Number(minutes) + Number(seconds) / 60));
  };
  // Looking up is slow, so it is done once for each day, and for each time only on a day when the clocks change.
  const known = new Map<number, number>();
  const atStartOf = (day: number): number => known.get(day) ?? (known.set(day, lookUp(day * DAY)).get(day) as number);
  return (time) => {
    const day = Math.floor(time / DAY);
    return atStartOf(day) === atStartOf(day + 1) ? atStartOf(day) : lookUp(time);
  };
}
