# Draws a figure on R's own device, as lines and text, so that pdf() and png() take it like any other plot. It reads
# only what SDI's figures use of SVG: groups, rectangles, circles, lines, straight paths and text.

draw_svg <- function(svg) {
  tags <- regmatches(svg, gregexpr("<[^>]+>[^<]*", svg, perl = TRUE))[[1]]
  size <- as.double(attributes_of(tags[1])[c("width", "height")])
  grid::grid.newpage()
  inch <- min(grDevices::dev.size("in") / size)
  grid::pushViewport(grid::viewport(
    width = grid::unit(size[1] * inch, "in"), height = grid::unit(size[2] * inch, "in"),
    xscale = c(0, size[1]), yscale = c(0, size[2])
  ))
  on.exit(grid::popViewport())
  # Each open element hands its style and its origin down to those inside it.
  open <- list(list(origin = c(0, 0), style = c(
    stroke = "none", "stroke-width" = "1", "stroke-opacity" = "1", "fill-opacity" = "1", "stroke-linecap" = "butt",
    "text-anchor" = "start", "font-weight" = "normal", x = "0", y = "0"
  )))
  for (tag in tags) {
    if (startsWith(tag, "</")) {
      open <- open[-1]
      next
    }
    own <- attributes_of(tag)
    shift <- if (grepl("^translate", own["transform"])) numbers_in(own[["transform"]]) else 0
    node <- list(origin = open[[1]]$origin + shift, style = c(own, open[[1]]$style))
    draw_element(sub("^<(\\w+).*", "\\1", tag), node, unescape(sub("^[^>]*>", "", tag)), size[2], inch)
    if (!grepl("/>", tag, fixed = TRUE)) open <- c(list(node), open)
  }
}

draw_element <- function(name, node, text, height, inch) {
  style <- node$style
  number <- function(...) as.double(style[c(...)])
  across <- function(x) grid::unit(node$origin[1] + x, "native")
  down <- function(y) grid::unit(height - node$origin[2] - y, "native")
  gp <- paint(style, inch)
  switch(name,
    rect = grid::grid.rect(
      across(number("x")), down(number("y")), grid::unit(number("width"), "native"),
      grid::unit(number("height"), "native"),
      just = c("left", "top"), gp = gp
    ),
    circle = grid::grid.circle(across(number("cx")), down(number("cy")), grid::unit(number("r") * inch, "in"), gp = gp),
    line = grid::grid.lines(across(number("x1", "x2")), down(number("y1", "y2")), gp = gp),
    path = {
      points <- path_points(style[["d"]])
      draw <- if (style[["fill"]] == "none" && !grepl("Z", style[["d"]])) grid::grid.polyline else grid::grid.polygon
      if (nrow(points) > 0) draw(across(points[, 1]), down(points[, 2]), id = points[, 3], gp = gp)
    },
    text = {
      turn <- if (grepl("^rotate", style["transform"])) numbers_in(style[["transform"]]) else 0
      at <- complex(real = number("x"), imaginary = number("y")) * exp(1i * turn * pi / 180)
      font <- grid::gpar(
        col = gp$fill, fontsize = 72 * inch * number("font-size"),
        fontface = if (style[["font-weight"]] %in% c("bold", "600", "700")) "bold" else "plain"
      )
      anchor <- c(start = 0, middle = 0.5, end = 1)[[style[["text-anchor"]]]]
      grid::grid.text(for_device(text), across(Re(at)), down(Im(at)), hjust = anchor, vjust = 0, rot = -turn, gp = font)
    },
    if (!name %in% c("svg", "g", "title", "desc")) fail(paste0("cannot draw <", name, ">"), "engine-failed")
  )
}

paint <- function(style, inch) {
  colour <- function(part) {
    if (style[[part]] == "none") return(NA)
    long <- sub("^#(.)(.)(.)$", "#\\1\\1\\2\\2\\3\\3", style[[part]])
    grDevices::adjustcolor(long, as.double(style[[paste0(part, "-opacity")]]))
  }
  width <- as.double(style[["stroke-width"]])
  # R gives the lengths of dashes as hexadecimal digits, in line widths.
  dashes <- sprintf("%X", pmin(pmax(round(numbers_in(style["stroke-dasharray"]) / max(width, 1)), 1), 15))
  grid::gpar(
    col = colour("stroke"), fill = colour("fill"), lwd = 96 * inch * width, lineend = style[["stroke-linecap"]],
    lty = if (length(dashes) > 0) paste(dashes, collapse = "") else "solid"
  )
}

# The corners of a path, as rows of x, y and the number of the stroke.
path_points <- function(d) {
  steps <- regmatches(d, gregexpr("[A-Za-y][^A-Za-z]*", d, perl = TRUE))[[1]]
  steps <- steps[steps != "Z"]
  values <- regmatches(steps, gregexpr("-?[0-9.]+", steps, perl = TRUE))
  points <- matrix(0, length(steps), 3)
  at <- c(0, 0, 0)
  for (i in seq_along(steps)) {
    letter <- substr(steps[i], 1, 1)
    axes <- switch(toupper(letter), M = , L = 1:2, H = 1, V = 2, fail(paste("cannot draw", steps[i]), "engine-failed"))
    at[axes] <- as.double(values[[i]]) + if (letter %in% letters) at[axes] else 0
    at[3] <- at[3] + (toupper(letter) == "M")
    points[i, ] <- at
  }
  points
}

attributes_of <- function(tag) {
  pairs <- regmatches(tag, gregexpr("[\\w-]+=\"[^\"]*\"(?=[^>]*>)", tag, perl = TRUE))[[1]]
  stats::setNames(sub("^[^\"]*\"(.*)\"$", "\\1", pairs), sub("=.*", "", pairs))
}

numbers_in <- function(text) as.double(unlist(regmatches(text, gregexpr("-?[0-9.]+", text))))

unescape <- function(text) {
  entities <- c("&lt;" = "<", "&gt;" = ">", "&quot;" = "\"", "&amp;" = "&")
  for (entity in names(entities)) text <- gsub(entity, entities[[entity]], text, fixed = TRUE)
  text
}

# The fonts of pdf() and postscript() have Latin-1 only, and set a hyphen as a minus sign.
for_device <- function(text) {
  if (!names(grDevices::dev.cur()) %in% c("pdf", "postscript")) return(text)
  plain <- c("-", "-", "...", "<=", ">=", "<-", "->", "+", "alpha")
  signs <- intToUtf8(c(0x2212, 0x2013, 0x2026, 0x2264, 0x2265, 0x2190, 0x2192, 0x2020, 0x3b1), multiple = TRUE)
  for (i in seq_along(signs)) text <- gsub(signs[i], plain[i], text, fixed = TRUE)
  text
}
