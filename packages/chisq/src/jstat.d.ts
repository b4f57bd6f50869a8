// The little of jstat that is used here. It ships no types of its own.
declare module "jstat" {
  const jStat: {
    gammaln(x: number): number;
  };
  export default jStat;
}
