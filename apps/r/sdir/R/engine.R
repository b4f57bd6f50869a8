# Runs the bundled engine inside R.

# The context is made once, since loading the engine takes longer than a small analysis. It holds code only: each call
# takes its data away again.
engine <- new.env()

.onLoad <- function(libname, pkgname) {
  engine$context <- V8::v8()
  engine$context$eval(readLines(system.file("engine.js", package = pkgname, lib.loc = libname, mustWork = TRUE)))
}

# Sends a message and the data's numbers. The reply is a list, with the bytes of a report as `content`.
ask <- function(message, numbers) {
  js <- engine$context
  on.exit(js$eval("message = numbers = reply = undefined"))
  # Seventeen digits bring a double back exactly.
  json <- toJSON(message, auto_unbox = TRUE, digits = I(17), na = "null", null = "null")
  js$assign("message", as.character(json))
  js$assign("numbers", numbers)
  json <- js$eval("sdi.respond(message, numbers).then((given) => (reply = given).json)", await = TRUE)
  Encoding(json) <- "UTF-8"
  reply <- parse_json(json)
  if (!is.null(reply[["error"]])) stop(do.call(condition, c("error", reply[["error"]])))
  if (message$want == "report") {
    content <- js$eval("reply.content", serialize = js$eval("typeof reply.content") != "string")
    reply$content <- if (is.raw(content)) content else charToRaw(content)
  }
  reply
}

# An error or a warning. Its first class comes from its code, as in sdi_small_sample.
condition <- function(type, message, code, suggestion = NULL) {
  if (!is.null(suggestion)) suggestion$options <- lapply(suggestion$options, unlist)
  classes <- c(paste0("sdi_", c(gsub("-", "_", code), type)), type, "condition")
  structure(list(message = message, call = NULL, code = code, suggestion = suggestion), class = classes)
}

fail <- function(message, code) stop(condition("error", message, code))
