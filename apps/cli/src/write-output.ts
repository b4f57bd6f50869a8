import { fstatSync, writeSync } from "node:fs";

/**
 * Writes all of the text to standard output, or throws. Node's own stream makes one write to a file and does not look at
 * how much went through, so on a full disk the end would be lost in silence. Pipes and terminals report their errors.
 */
export function writeOutput(text: string): void {
  if (!fstatSync(1).isFile()) {
    process.stdout.write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) done += writeSync(1, bytes, done);
}
