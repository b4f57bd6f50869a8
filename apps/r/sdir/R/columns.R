# Turns R's tables and vectors into 64-bit numbers, in the form that @sdi/bridge describes.

# A data frame, a list of columns, a matrix, or a ts or zoo series as a named list of vectors.
as_columns <- function(data, argument = "data") {
  if (!is.list(data) && !is.matrix(data) && !is_series(data)) {
    fail(paste0(argument, " must be a data frame, a ts or a list of columns, got ", class(data)[1]), "invalid-data")
  }
  parts <- if (is.list(data)) as.list(data) else stats::setNames(list(data), if (NCOL(data) == 1) argument else "")
  if (is.list(data) && length(data) > 0 && is.null(names(data))) {
    fail(paste0("the columns of ", argument, " need names, as in list(a = a, b = b)"), "invalid-data")
  }
  columns <- do.call(c, unname(Map(split_matrix, parts, names(parts))))
  repeated <- names(columns)[duplicated(names(columns))]
  if (length(repeated) > 0) {
    fail(paste0("several columns share the name \"", repeated[1], "\": rename all but one"), "ambiguous-data")
  }
  index <- if (is.data.frame(data)) row_labels(data) else shared_time(parts)
  c(index[!names(index) %in% names(columns)], columns)
}

is_series <- function(x) inherits(x, c("ts", "zoo"))

# A vector as one column, and a matrix or a nested data frame as its columns.
split_matrix <- function(x, name) {
  if (length(dim(x)) < 2) return(stats::setNames(list(if (is_series(x)) as.vector(unclass(x)) else x), name))
  columns <- if (is.data.frame(x)) as.list(x) else lapply(seq_len(ncol(x)), function(j) as.vector(unclass(x)[, j]))
  labels <- if (is.null(colnames(x))) seq_len(ncol(x)) else colnames(x)
  stats::setNames(columns, if (ncol(x) == 1) name else if (name == "") labels else paste(name, labels, sep = "."))
}

# Row names are a column if they are labels, such as dates, and not what subsetting leaves of the row numbers.
row_labels <- function(data) {
  labels <- attr(data, "row.names")
  if (is.character(labels) && !all(grepl("^[0-9.]+$", labels))) list(index = labels)
}

# The time of the ts or zoo series among the parts. Series over different times must not be matched by position.
shared_time <- function(parts) {
  times <- lapply(Filter(is_series, parts), series_time)
  for (name in names(times)[-1]) {
    if (!identical(times[[name]], times[[1]])) {
      problem <- paste0("\"", names(times)[1], "\" and \"", name, "\" cover different times")
      fail(paste0(problem, "; line them up with ts.intersect() or merge()"), "invalid-data")
    }
  }
  if (length(times) > 0) list(time = times[[1]])
}

series_time <- function(x) {
  time <- stats::time(x)
  if (!stats::is.ts(x)) return(time)
  periods <- stats::frequency(x)
  # A series that starts in "year" 1 has no calendar.
  if (periods %in% c(4, 12) && time[1] >= 1000) period_labels(time, periods) else round(as.vector(time), 9)
}

period_labels <- function(time, periods) {
  count <- round(as.vector(unclass(time)) * periods)
  labels <- sprintf(if (periods == 4) "%dQ%d" else "%d-%02d", count %/% periods, count %% periods + 1)
  replace(labels, is.na(count), NA)
}

# What the numbers of a column stand for, and the numbers: two vectors for zoned times.
encode_column <- function(x) {
  if (inherits(x, c("yearqtr", "yearmon"))) x <- period_labels(x, if (inherits(x, "yearqtr")) 4 else 12)
  if (inherits(x, "integer64")) x <- if (all(abs(x) <= 2^53, na.rm = TRUE)) as.double(x) else as.character(x)
  if (inherits(x, "POSIXt")) return(encode_instants(as.POSIXct(x)))
  if (inherits(x, "Date")) return(encoded("time", floor(as.double(unclass(x))) * 86400e6))
  if (inherits(x, "difftime")) return(encoded("duration", round(as.double(x, units = "secs") * 1e6)))
  if (is.numeric(x)) return(encoded("number", as.double(unclass(x))))
  if (is.list(x)) x <- vapply(x, toString, "")
  levels <- unique(x)
  encoded("coded", match(x, levels) - 1, levels = I(as_utf8(as.character(levels))))
}

encoded <- function(kind, ..., levels = NULL) {
  list(about = c(list(kind = kind, rows = length(..1)), if (!is.null(levels)) list(levels = levels)), numbers = c(...))
}

# Each time on the clock of its own zone, and how far that clock is ahead of UTC. R has no times without a zone, and
# uses UTC for them, so those cross without one.
encode_instants <- function(x) {
  instants <- round(as.double(x) * 1e6)
  if (isTRUE(attr(x, "tzone")[1] %in% c("UTC", "GMT"))) return(encoded("time", instants))
  distinct <- unique(x)
  clock <- as.POSIXlt(distinct)
  local <- as.double(as.Date(clock)) * 86400 + clock$hour * 3600 + clock$min * 60 + clock$sec
  ahead <- round(local - as.double(distinct))[match(as.double(x), as.double(distinct))] * 1e6
  encoded("zoned", instants + ahead, ahead)
}

# In the C locale R does not know the encoding of text beyond ASCII, and enc2utf8() would write it as <c3><a9>.
as_utf8 <- function(text) {
  unknown <- Encoding(text) == "unknown" & validUTF8(text)
  if (any(unknown) && !l10n_info()[["Latin-1"]]) Encoding(text)[unknown] <- "UTF-8"
  enc2utf8(text)
}

encode_table <- function(columns) {
  parts <- lapply(unname(columns), encode_column)
  named <- Map(function(part, name) c(list(name = name), part$about), parts, as_utf8(as.character(names(columns))))
  numbers <- unlist(lapply(parts, `[[`, "numbers"), use.names = FALSE)
  list(about = named, bytes = writeBin(as.double(numbers), raw()))
}
