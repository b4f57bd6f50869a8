# Writes fixtures/ afresh: a CSV file for each table of cases/tables.R, and a JSON file for each other file of cases,
# with a case on each line. `npm run fixtures` runs it from this folder, and `npm run fixtures -- NAME` writes one.
source("sdi.R")
source("cases/tables.R")
source("cases/case.R")

for (name in names(tables)) {
  write.csv(tables[[name]], sprintf("fixtures/%s.csv", name), quote = FALSE, row.names = FALSE)
}

topics <- commandArgs(trailingOnly = TRUE)
if (length(topics) == 0) topics <- setdiff(sub("[.]R$", "", list.files("cases")), c("case", "tables"))
for (topic in topics) {
  cases <- source(sprintf("cases/%s.R", topic), local = new.env())$value
  lines <- sapply(cases, jsonlite::toJSON, auto_unbox = TRUE, digits = I(10), na = "null")
  writeLines(c("[", paste(lines, collapse = ",\n"), "]"), sprintf("fixtures/%s.json", topic))
}
