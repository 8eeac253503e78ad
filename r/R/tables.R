# examples/slick.R reads this file too, so it uses base R alone.

# These are text even if they are empty, or if a user's words look like numbers.
text_columns <- c("scenario", "worst_scenario", "rule", "branch", "cap", "reason", "category", "metric", "unit", "kind",
                  "detail", "description", "fleet", "fit", "second_parameter", "maximised")

read_table <- function(file) {
  table <- utils::read.csv(file, colClasses = "character", na.strings = "", encoding = "UTF-8", check.names = FALSE)
  table[] <- Map(read_column, table, names(table))
  structure(table, units = column_units(names(table)))
}

read_column <- function(cells, name) {
  numbers <- if (!name %in% text_columns) suppressWarnings(as.numeric(cells))
  if (is.null(numbers) || !identical(is.na(numbers), is.na(cells))) {
    # The command puts an apostrophe before what a spreadsheet would take for a formula.
    sub("^'([-=+@\t\r])", "\\1", cells)
  } else {
    numbers
  }
}

# A column's name ends in its unit, but for a few.
column_units <- function(columns) {
  patterns <- c(
    "_kt$" = "kt", "_t$" = "t", "_lb$" = "lb", "_kg$" = "kg", "_mm$" = "mm", "_millions$" = "million crab",
    "^(f35|f35_estimate|directed_rate|natural_mortality)$" = "per year",
    "^cpue$" = "crab a lift, or an index", "^effort$" = "pot lifts, or an index"
  )
  units <- vapply(columns, function(column) unname(patterns[vapply(names(patterns), grepl, NA, x = column)][1]), "")
  units[!is.na(units)]
}
