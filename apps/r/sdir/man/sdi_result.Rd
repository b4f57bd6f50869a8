\name{sdi_result}
\alias{sdi_result}
\alias{print.sdi_result}
\alias{summary.sdi_result}
\alias{as.data.frame.sdi_result}
\alias{plot.sdi_result}
\alias{figures}
\alias{report}
\title{Results, with their figures and reports}
\description{
  \code{print} gives the full text, and \code{summary} the answer with the main columns. \code{plot} draws one figure
  on the current device, \code{figures} gives them all as SVG, and \code{report} writes the whole report.

  A result keeps a copy of the data that it was made from. Figures and reports run the same request on that copy, so
  they also work after \code{saveRDS} and \code{readRDS}.
}
\usage{
\method{print}{sdi_result}(x, ...)
\method{summary}{sdi_result}(object, ...)
\method{as.data.frame}{sdi_result}(x, row.names = NULL, optional = FALSE, ..., what = NULL)
\method{plot}{sdi_result}(x, figure = NULL, group = NULL, ...)
figures(result, group = NULL, width = NULL)
report(result, file)
}
\arguments{
  \item{x, object, result}{From \code{\link{compare}}, \code{\link{rank_scores}}, \code{\link{backtest}} or
    \code{\link{recalibrate}}.}
  \item{what}{\code{"forecasts"}, \code{"pairs"} or \code{"table"}. Default: the table if there is one, else the
    forecasts.}
  \item{figure}{One of \code{names(figures(x))}, such as \code{"mcb-dsc"}. Default: the first.}
  \item{group}{For a result in groups, the values of one group's key. Without it, the figures sum up the groups.}
  \item{width}{In pixels. Default: 640.}
  \item{file}{An \code{.html} file, or for a backtest an \code{.xlsx} file.}
  \item{row.names, optional, ...}{As for the generic.}
}
\value{
  A result is a list of:
  \item{answer}{The finding, in one to three sentences.}
  \item{forecasts}{A data frame with a row for each forecast, in each group if there are groups.}
  \item{pairs}{A data frame with a row for each pair. Differences are first minus second.}
  \item{table}{From \code{recalibrate}, a data frame of the recalibrated forecasts.}
  \item{warnings}{The warnings that the call gave.}
  \item{raw}{Everything, as \code{sdi run} prints it in JSON.}
}
\section{Conditions}{
  Errors have the class \code{sdi_error}, and warnings \code{sdi_warning}. Each has a \code{code}, and a class made from
  it, such as \code{sdi_small_sample}. Where another call is advised, \code{suggestion} has its \code{command}, and the
  arguments to change as \code{options}.
}
\examples{
set.seed(1)
signal <- rnorm(200)
sales <- data.frame(y = signal + rnorm(200), timid = signal / 2, noisy = signal + rnorm(200))
result <- compare(sales, outcome = "y")
summary(result)
as.data.frame(result, what = "pairs")
plot(result, "mcb-dsc")
report(result, tempfile(fileext = ".html"))
}
