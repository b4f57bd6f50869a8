// Times `compare` in a fresh process, as baseline.R times R. Arguments: a score, the rows, the samples and the calls.
// Prints the milliseconds of the first call, of the median one, and of the median one with a workspace, and the first
// sample's p-value of equal DSC.
import { compare, Workspace } from "@sdi/inference";
import { parseScore } from "@sdi/scores";
import { sample } from "./data.js";
import { median, timeOnce } from "./timing.js";

const score = parseScore(process.argv[2]);
const [n, count, calls] = process.argv.slice(3).map(Number);
const samples = Array.from({ length: count }, (_, i) => sample(n, 2, i + 1));
const times = Array.from({ length: calls }, (_, i) => timeOnce(() => compare(samples[i % count], { score })));
const workspace = new Workspace();
const held = times.map((_, i) => timeOnce(() => compare(samples[i % count], { score, workspace })));
console.log(times[0], median(times), median(held), compare(samples[0], { score }).pairs[0].dsc.pValue);
