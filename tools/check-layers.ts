import { layerFaults } from "./layers.js";
import { root } from "./workspace.js";

const faults = layerFaults(root);
console.log(faults.length > 0 ? faults.join("\n") : "No package imports upward.");
process.exitCode = faults.length > 0 ? 1 : 0;
