# One call: from a data frame and arguments to a request, and from the reply to a result.

# `column_options` are those that name columns, and may hold them if there is no `data`.
call_engine <- function(command, arguments, column_options) {
  options <- Filter(Negate(is.null), arguments[!names(arguments) %in% c("data", "join")])
  if (is.null(arguments[["data"]])) {
    given <- from_vectors(options, column_options)
    columns <- given$columns
    options <- given$options
  } else {
    columns <- as_columns(arguments[["data"]])
  }
  table <- encode_table(columns)
  request <- list(command = command, options = Map(plain_option, options, names(options)), data = table$about)
  numbers <- table$bytes
  if (!is.null(arguments[["join"]])) {
    joined <- encode_table(as_columns(arguments[["join"]], "join"))
    request$join <- joined$about
    numbers <- c(numbers, joined$bytes)
  }
  reply <- ask(c(request, want = "result"), numbers)
  frames <- lapply(reply$frames, as_frame, columns, inherits(arguments[["data"]], "tbl_df"))
  if (!is.null(frames[["table"]])) {
    cells <- stats::setNames(lapply(reply$frames$table, `[[`, "values"), names(frames$table))
    reply$result$rows <- .mapply(list, cells, NULL)
  }
  warnings <- lapply(reply$warnings, function(given) do.call(condition, c("warning", given)))
  for (caveat in warnings) warning(caveat)
  main <- Filter(function(column) isTRUE(column$isMain), c(reply$frames$forecasts, reply$frames$pairs))
  structure(
    c(list(answer = reply$result$answer), frames, list(warnings = warnings, raw = reply$result)),
    class = "sdi_result", text = reply$text, main = vapply(main, `[[`, "", "name"), request = request, numbers = numbers
  )
}

# The vectors among the options as columns, and the options with the names of those columns in their place.
from_vectors <- function(options, column_options) {
  parts <- list()
  for (option in intersect(names(options), column_options)) {
    value <- options[[option]]
    if (is.atomic(value) && length(value) == 1) next
    if (is.matrix(value) && ncol(value) > 1 && !is.null(colnames(value))) {
      value <- lapply(stats::setNames(nm = colnames(value)), function(name) value[, name])
    }
    own <- if (is.list(value) && !inherits(value, "POSIXlt")) as.list(value) else stats::setNames(list(value), option)
    options[[option]] <- setdiff(names(as_columns(own, option)), if (!"time" %in% names(own)) "time")
    parts <- c(parts, own)
  }
  if (length(parts) == 0) {
    example <- "compare(outcome = y, forecasts = list(a = a))"
    fail(paste("there are no data: give a data frame first, or vectors, as in", example), "invalid-data")
  }
  list(columns = as_columns(parts), options = options)
}

# An argument as JSON can hold it. A named vector is an object only where the option takes names.
plain_option <- function(value, option) {
  if (is.function(value) || is.language(value)) {
    fail(paste0("`", option, "` takes names or values, and no ", class(value)[1]), "invalid-option")
  }
  if (inherits(value, "POSIXt")) value <- sub("(\\d\\d)$", ":\\1", format(value, "%Y-%m-%dT%H:%M:%S%z"))
  if (is.list(value) || (option %in% c("labels", "where") && !is.null(names(value)))) {
    items <- lapply(value, plain_option, option)
    return(if (is.null(names(value))) items else stats::setNames(items, as_utf8(names(value))))
  }
  if (anyNA(value)) fail(paste0("`", option, "` holds NA"), "invalid-option")
  if (is.logical(value) || (is.numeric(value) && all(is.finite(value)))) return(as.vector(value))
  as_utf8(as.character(value))
}

# A table from the engine. A column with `rows` is taken from the user's own, so that it keeps its class.
as_frame <- function(table, columns, tibble) {
  made <- lapply(table, function(column) {
    if (!is.null(column[["rows"]])) {
      return(unname(columns[[match(column$source, as_utf8(names(columns)))]][unlist(column$rows) + 1]))
    }
    values <- column$values
    values[lengths(values) == 0] <- NA
    modes <- c(number = "double", count = "integer", text = "character", switch = "logical")
    as.vector(unlist(values), modes[[column$type]])
  })
  frame <- list2DF(stats::setNames(made, vapply(table, `[[`, "", "name")))
  if (tibble) class(frame) <- c("tbl_df", "tbl", "data.frame")
  frame
}
