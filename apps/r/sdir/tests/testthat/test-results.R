result <- compare(sales, outcome = "y", isotonic = TRUE, murphy = TRUE, fluctuation = TRUE, confidence_set = TRUE)

test_that("the data frames hold the numbers of the raw result", {
  expect_identical(names(as.data.frame(result))[1:4], c("name", "score", "mcb", "dsc"))
  raw <- result$raw$pairs[[1]]$dsc
  pairs <- as.data.frame(result, what = "pairs")
  expect_identical(
    unlist(pairs[c("dsc", "dsc_standard_error", "dsc_lower", "dsc_upper", "dsc_p_value")], use.names = FALSE),
    c(raw$estimate, raw$standardError, unlist(raw$interval), raw$pValue)
  )
})

test_that("print gives the text, and summary the answer and main columns", {
  expect_output(print(result), "Differences, first minus second")
  expect_output(print(summary(result)), paste0(substr(result$answer, 1, 10), ".*mcb_p_value"))
  expect_false("bandwidth" %in% names(summary(result)$forecasts))
})

test_that("every figure is drawn on the device, with all its text", {
  sales$var <- 1.5
  desk <- suppressWarnings(backtest(sales, pnl = "y", var = "var", confidence = 0.9))
  shops <- compare(cbind(sales[1:3], shop = c("p", "q")), outcome = "y", by = "shop")
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  for (one in list(result, desk, shops)) {
    for (name in names(figures(one))) {
      expect_silent(svg <- plot(one, name)$svg)
      texts <- sum(startsWith(grid::getNames(), "GRID.text"))
      expect_identical(texts, lengths(gregexpr("<text ", svg, fixed = TRUE)))
    }
  }
  expect_error(plot(result, "pie"), "this result has mcb-dsc", class = "sdi_unknown_name")
})

test_that("a path is followed through absolute and relative steps", {
  expected <- cbind(c(1, 4, 4, -2.5, 0, 0.1), c(2, 2, -3, 7, 0, 0), c(1, 1, 1, 1, 2, 2))
  expect_equal(sdir:::path_points("M1 2h3V-3L-2.5 7ZM0 0h.1"), expected)
})

test_that("a saved result still writes its report, whole or not at all", {
  folder <- tempfile()
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  page <- report(unserialize(serialize(result, NULL)), file.path(folder, "r.html"))
  expect_match(paste(readLines(page, encoding = "UTF-8"), collapse = ""), "MCB \u2212 DSC.*</html>$")
  Sys.chmod(page, "444")
  expect_error(report(result, page), "read-only", class = "sdi_error")
  expect_error(report(result, file.path(folder, "no", "r.html")), "folder does not exist")
  sales$var <- 1.5
  desk <- suppressWarnings(backtest(sales, pnl = "y", var = "var", confidence = 0.9))
  workbook <- report(desk, file.path(folder, "desk.xlsx"))
  expect_true("xl/workbook.xml" %in% utils::unzip(workbook, list = TRUE)$Name)
  expect_identical(list.files(folder, all.files = TRUE, no.. = TRUE), c("desk.xlsx", "r.html"))
})

test_that("conditions use R's names, and their advice can be followed", {
  expect_error(compare(sales, outcome = "y", hit_lags = 2), "^`hit_lags` needs", class = "sdi_invalid_option")
  arguments <- list(sales, outcome = "y", method = "robust", standardize = FALSE)
  caught <- tryCatch(do.call(compare, arguments), sdi_warning = identity)
  expect_match(conditionMessage(caught), "^standardize = FALSE .*Try: sdir::compare\\(\\.\\.\\., standardize = NULL\\)")
  expect_no_warning(do.call(caught$suggestion$command, utils::modifyList(arguments, caught$suggestion$options)))
})

test_that("the engine keeps no data after a call, even one that fails", {
  try(compare(sales, outcome = "none such"), silent = TRUE)
  expect_identical(sdir:::engine$context$eval("[message, numbers, reply].every((x) => x === undefined)"), "true")
})
