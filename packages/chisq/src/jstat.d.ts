// The little of jstat that is used here. It ships no types of its own.
declare module "jstat" {
  const jStat: {
    gammaln(x: number): number;
    readonly normal: {
      pdf(x: number, mean: number, deviation: number): number;
      inv(p: number, mean: number, deviation: number): number;
    };
  };
  export default jStat;
}
