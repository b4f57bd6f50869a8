# What goes in arrives unchanged. A recalibration's table shows it, since that repeats its input.
echo <- function(data, outcome = "y") suppressWarnings(recalibrate(data, outcome = outcome, train = 20))$table

test_that("numbers cross exactly, in data and in arguments", {
  expect_identical(echo(sales)$y, sales$y[later])
  expect_identical(compare(sales, outcome = "y", level = 0.7 + 0.1)$raw$settings$level, 0.7 + 0.1)
})

test_that("missing values are dropped and counted", {
  sales$count <- c(NA, as.integer(round(sales$b[-1])))
  sales$a[c(5, 9)] <- c(NA, NaN)
  expect_warning(result <- compare(sales, outcome = "y", forecasts = c("a", "count")), class = "sdi_rows_dropped")
  expect_equal(result$forecasts$score[1], mean(((sales$y - sales$a)^2)[-c(1, 5, 9)]))
})

test_that("zoned times keep their instant and local day", {
  # The clocks go back on 27 October, so 02:00 occurs twice.
  sales$when <- as.POSIXct("2024-10-25", tz = "Europe/Berlin") + 3600 * 0:119
  expect_identical(echo(sales[backwards, ])$when, sales$when[later])
  day <- suppressWarnings(compare(sales, outcome = "y", from = as.Date("2024-10-27"), to = "2024-10-27"))
  expect_identical(day$raw$n, 25L)
})

test_that("dates order the rows, and may be missing", {
  for (times in list(as.Date("1969-11-01") + 0:119, as.POSIXct("1969-11-01 09:30", tz = "UTC") + 86400 * 0:119)) {
    sales$day <- replace(times, 120, NA)
    expect_identical(echo(sales[backwards, ])$day, times[21:119])
  }
})

test_that("a ts brings its time, and row names that are labels do", {
  starts <- function(data) compare(data, outcome = "y")$raw$reading$time$from
  expect_identical(starts(ts(sales, start = c(1990, 2), frequency = 4)), "1990Q2")
  expect_identical(starts(ts(sales, start = c(1990, 12), frequency = 12)), "1990-12")
  expect_identical(starts(ts(sales, start = 1890)), "1890")
  expect_identical(compare(ts(sales), outcome = "y")$forecasts$name, c("a", "b"))
  expect_identical(starts(`rownames<-`(sales, as.Date("2024-01-01") + 0:119)), "2024-01-01")
  expect_null(starts(sales[c(1:120, 1), ]))
})

test_that("a zoo series brings its index", {
  skip_if_not_installed("zoo")
  series <- zoo::zoo(sales, zoo::as.yearqtr(1990 + 0:119 / 4))
  expect_identical(compare(series, outcome = "y")$raw$reading$time$to, "2019Q4")
  expect_identical(echo(zoo::zoo(sales, as.Date("2024-01-01") + 0:119))$time, as.Date("2024-01-01") + 20:119)
})

test_that("keys and factors stay apart, and come back as they were", {
  errors <- (sales$y - sales$a)^2
  for (keys in list(c("01", "1"), c("NA", "Korea, South"), 7:8, c(FALSE, TRUE), factor(c(9, 3), c(5, 9, 3)))) {
    sales$key <- rep(keys, 60)
    found <- compare(sales, outcome = "y", forecasts = "a", by = "key")$forecasts
    expect_identical(found$key[match(keys, found$key)], keys)
    expect_equal(found$score[match(keys, found$key)], c(mean(errors[c(TRUE, FALSE)]), mean(errors[c(FALSE, TRUE)])))
  }
})

test_that("names in any script keep their order", {
  names <- c("\u58f2\u4e0a", "\u043f\u0440\u043e\u0433\u043d\u043e\u0437 \"\\", "2020", "1", "\U1f600")
  latin <- iconv("pr\u00e9vision", "UTF-8", "latin1")
  wide <- stats::setNames(cbind(sales, sales$a + 1, sales$b + 1, sales$b * 2), c(names, latin))
  result <- compare(wide, outcome = names[1], baseline = 2020)
  expect_identical(result$forecasts$name, c(names[-1], "pr\u00e9vision"))
  expect_match(figures(result)[["mcb-dsc"]]$svg, "pr\u00e9vision")
})

test_that("a tibble gives tibbles, and other types of column do no harm", {
  skip_if_not_installed("tibble")
  odd <- tibble::tibble(y = sales$y, a = matrix(sales$a), tags = list(1:2), lead = as.difftime(1, units = "days"))
  result <- suppressWarnings(compare(odd, outcome = "y"))
  expect_s3_class(result$forecasts, "tbl_df")
  expect_identical(result$forecasts$name, "a")
})

test_that("vectors need no data frame, and a second table is joined", {
  expected <- compare(sales, outcome = "y")$pairs
  expect_identical(compare(outcome = sales$y, forecasts = list(a = sales$a, b = sales$b))$pairs, expected)
  series <- ts(sales, start = 1990, frequency = 4)
  expect_identical(compare(outcome = series[, "y"], forecasts = series[, c("a", "b")])$pairs, expected)
  sales$day <- as.Date("2024-01-01") + 0:119
  expect_identical(compare(sales[-1], join = sales[backwards, c("day", "y")], outcome = "y")$pairs, expected)
})

test_that("conditions and labels are named vectors or lists", {
  sales$shop <- rep(c("p", "q", "r"), c(55, 55, 10))
  result <- compare(sales, outcome = "y", where = list(shop = c("p", "q")), by = "shop", labels = c(a = "timid"))
  expect_identical(result$forecasts$shop, c("p", "p", "q", "q"))
  expect_identical(result$forecasts$name, c("timid", "b", "timid", "b"))
})

test_that("what cannot be lined up is refused", {
  refused <- function(call, message) expect_error(call, message, class = "sdi_error")
  refused(compare(outcome = ts(sales$y, 1901), forecasts = ts(sales$a, 1902)), "cover different times")
  refused(compare(outcome = sales$y, forecasts = sales$a[-1]), "differ in length")
  refused(compare(stats::setNames(sales, c("y", "a", "a")), outcome = "y"), "share the name")
  refused(compare("sales.csv", outcome = "y"), "must be a data frame")
  refused(compare(outcome = "y"), "there are no data")
  refused(compare(sales, outcome = "y", level = NA), "`level` holds NA")
  refused(compare(sales, outcome = "y", score = abs), "no function")
})
