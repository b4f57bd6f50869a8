export type { Domain, QuantileScore, Score, SmoothScore, Target } from "./score.js";
