# What can be done with a result. man/sdi_result.Rd describes each.

print.sdi_result <- function(x, ...) {
  writeLines(attr(x, "text"))
  invisible(x)
}

summary.sdi_result <- function(object, ...) {
  main <- function(frame) frame[intersect(names(frame), attr(object, "main"))]
  summary <- list(answer = object$answer, forecasts = main(object$forecasts), pairs = main(object$pairs))
  structure(summary, class = "summary.sdi_result")
}

print.summary.sdi_result <- function(x, digits = 3, ...) {
  writeLines(strwrap(x$answer))
  for (frame in Filter(nrow, x[c("forecasts", "pairs")])) {
    cat("\n")
    print(as.data.frame(frame), digits = digits, row.names = FALSE, ...)
  }
  invisible(x)
}

# The generic gives row.names its name.
as.data.frame.sdi_result <- function(x, row.names = NULL, optional = FALSE, ..., what = NULL) { # nolint: object_name.
  tables <- intersect(c("table", "forecasts", "pairs"), names(x))
  as.data.frame(x[[match.arg(what, tables)]], row.names = row.names, optional = optional, ...)
}

plot.sdi_result <- function(x, figure = NULL, group = NULL, ...) {
  chkDots(...)
  # The figure is laid out for the device, at 96 pixels to the inch, so that its text keeps its size.
  width <- min(max(round(96 * grDevices::dev.size("in")[1]), 300), 4000)
  drawn <- ask_again(x, want = "figures", figure = figure, group = group, width = width)$figures[[1]]
  draw_svg(drawn$svg)
  invisible(drawn)
}

figures <- function(result, group = NULL, width = NULL) {
  drawn <- ask_again(result, want = "figures", group = group, width = width)$figures
  stats::setNames(drawn, vapply(drawn, `[[`, "", "name"))
}

report <- function(result, file) {
  write_whole(ask_again(result, want = "report", file = basename(file))$content, file)
  invisible(file)
}

# Runs the result's own request again, on the copy of the data that it keeps.
ask_again <- function(result, ...) {
  if (!inherits(result, "sdi_result")) fail("result must come from compare() or its kin", "invalid-option")
  question <- Filter(Negate(is.null), list(...))
  ask(c(attr(result, "request"), Map(plain_option, question, names(question))), attr(result, "numbers"))
}

# Replaces a file only once the new one is whole. It keeps its mode, and a read-only one is refused.
write_whole <- function(bytes, file) {
  refuse <- function(cause) fail(paste0("cannot write \"", file, "\": ", cause), "unwritable-file")
  target <- normalizePath(file, mustWork = FALSE)
  mode <- file.mode(target)
  if (!dir.exists(dirname(target))) refuse("its folder does not exist")
  if (!is.na(mode) && (mode & "222") == 0) refuse("it is read-only")
  draft <- tempfile(".sdir", dirname(target))
  on.exit(unlink(draft))
  tryCatch(
    {
      writeBin(bytes, draft)
      if (file.size(draft) != length(bytes)) warning("the disk is full")
      if (!is.na(mode)) Sys.chmod(draft, mode, use_umask = FALSE)
      file.rename(draft, target)
    },
    warning = function(problem) refuse(conditionMessage(problem))
  )
}
