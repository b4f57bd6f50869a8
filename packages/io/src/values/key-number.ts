/**
 * A number as a key: what a person wrote, without what arithmetic or storage in 32 bits added. So 0.9,
 * 0.9000000000000001 and 0.8999999761581421 are all 0.9.
 */
export function keyNumber(value: number): number {
  const rounded = Number(value.toPrecision(12));
  if (rounded === value || Math.fround(value) !== value) return rounded;
  // Nine digits tell any two numbers of 32 bits apart, and six survive being stored so.
  const shorter = [6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits)));
  return shorter.find((short) => Math.fround(short) === value) ?? rounded;
}
