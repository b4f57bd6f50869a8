/** Authors as the text names them, the year, the title and where it appeared. */
const sources: readonly (readonly [authors: string, year: number | null, title: string, place?: string])[] = [
  [
    "Andrews",
    1991,
    "Heteroskedasticity and autocorrelation consistent covariance matrix estimation",
    "Econometrica 59",
  ],
  [
    "Bracher, Ray, Gneiting and Reich",
    2021,
    "Evaluating epidemic forecasts in an interval format",
    "PLOS Computational Biology 17",
  ],
  [
    "Clark and West",
    2007,
    "Approximately normal tests for equal predictive accuracy in nested models",
    "Journal of Econometrics 138",
  ],
  ["Diebold and Mariano", 1995, "Comparing predictive accuracy", "Journal of Business & Economic Statistics 13"],
  [
    "Dimitriadis, Gneiting and Jordan",
    2021,
    "Stable reliability diagrams for probabilistic classifiers",
    "Proceedings of the National Academy of Sciences 118",
  ],
  ["Dimitriadis and Puke", null, "Statistical Inference for Score Decompositions"],
  [
    "Driscoll and Kraay",
    1998,
    "Consistent covariance matrix estimation with spatially dependent panel data",
    "Review of Economics and Statistics 80",
  ],
  [
    "Ehm, Gneiting, Jordan and Krüger",
    2016,
    "Of quantiles and expectiles: consistent scoring functions, Choquet representations and forecast rankings",
    "Journal of the Royal Statistical Society B 78",
  ],
  [
    "Gaglianone, Lima, Linton and Smith",
    2011,
    "Evaluating Value-at-Risk models via quantile regression",
    "Journal of Business & Economic Statistics 29",
  ],
  ["Giacomini and Rossi", 2010, "Forecast comparisons in unstable environments", "Journal of Applied Econometrics 25"],
  ["Hansen, Lunde and Nason", 2011, "The model confidence set", "Econometrica 79"],
  ["Holm", 1979, "A simple sequentially rejective multiple test procedure", "Scandinavian Journal of Statistics 6"],
  [
    "Lazarus, Lewis, Stock and Watson",
    2018,
    "HAR inference: recommendations for practice",
    "Journal of Business & Economic Statistics 36",
  ],
  [
    "Mincer and Zarnowitz",
    1969,
    "The evaluation of economic forecasts",
    "In Economic Forecasts and Expectations, NBER",
  ],
  ["Müller", 2007, "A theory of robust long-run variance estimation", "Journal of Econometrics 141"],
];

/** The references for the authors whom `text` names, in alphabetical order. */
export function sourcesCitedIn(text: string): string[] {
  return sources
    .filter(([authors]) => text.includes(authors))
    .map(
      ([authors, year, title, place]) =>
        `${[year ? `${authors} (${year})` : authors, title, place].filter(Boolean).join(". ")}.`,
    );
}
