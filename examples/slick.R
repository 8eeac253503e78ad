# Builds the file that the Slick viewer opens, from the tables of `crab-mse report DIR --slick FOLDER`.
#   Rscript slick.R FOLDER study.slick
# To view it: Slick::App(slick = readRDS("study.slick"), options = list(host = "127.0.0.1"))

# The tables as arrays, in Slick's order. A failed replicate is NA.
read_export <- function(folder) {
  read <- function(name) {
    table <- read.csv(file.path(folder, paste0(name, ".csv")), colClasses = "character", na.strings = "", encoding = "UTF-8")
    numeric <- intersect(names(table), c("replicate", "replicates", "year", "value"))
    table[numeric] <- lapply(table[numeric], as.numeric)
    table
  }
  fill <- function(table, levels) {
    values <- array(NA_real_, lengths(levels, use.names = FALSE))
    values[do.call(cbind, Map(match, table[names(levels)], levels))] <- table$value
    values
  }
  run <- sapply(c("rules", "scenarios", "indicators", "history", "series", "scores"), read, simplify = FALSE)
  about <- split(run$indicators, run$indicators$kind)
  cells <- list(replicate = seq_len(run$scenarios$replicates[1]), scenario = run$scenarios$scenario, rule = run$rules$rule)
  past <- list(indicator = about$series$indicator, year = sort(unique(run$history$year)))
  years <- c(past$year, sort(unique(run$series$year)))
  series <- fill(run$series, c(cells, list(indicator = past$indicator, year = years)))
  series[, , , , seq_along(past$year)] <- rep(fill(run$history, past), each = prod(lengths(cells)))
  scores <- fill(run$scores, c(cells, list(indicator = about$score$indicator)))
  metrics <- apply(scores, 2:4, mean, na.rm = TRUE)
  medians <- about$score$over == "median"
  metrics[, , medians] <- apply(scores, 2:4, median, na.rm = TRUE)[, , medians]
  list(rules = run$rules, scenarios = cells$scenario, about = about, years = years, now = max(past$year),
       series = series, scores = scores, metrics = metrics)
}

make_slick <- function(run, title = "crab-mse") {
  chart <- function(make, about, ...) {
    make(Code = about$indicator, Label = paste0(about$title, " (", about$unit, ")"), Description = about$description, ...)
  }
  future <- run$years > run$now
  kobe <- match(c("status", "pressure"), run$about$series$indicator)
  Slick(
    Title = title,
    MPs = MPs(Code = run$rules$rule, Label = run$rules$rule, Description = run$rules$description),
    OMs = OMs(
      Factors = data.frame(Factor = "Scenario", Level = run$scenarios, Description = run$scenarios),
      Design = data.frame(Scenario = run$scenarios)
    ),
    Timeseries = chart(Timeseries, run$about$series, Time = run$years, TimeNow = run$now, TimeLab = "Year", Value = run$series),
    Kobe = chart(Kobe, run$about$series[kobe, ], Time = run$years[future], TimeLab = "Year",
                 Value = run$series[, , , kobe, future, drop = FALSE]),
    Boxplot = chart(Boxplot, run$about$score, Value = run$scores),
    Quilt = chart(Quilt, run$about$score, Value = run$metrics),
    Tradeoff = chart(Tradeoff, run$about$score, Value = run$metrics)
  )
}

if (sys.nframe() == 0) {
  paths <- commandArgs(trailingOnly = TRUE)
  if (length(paths) != 2) stop("Usage: Rscript slick.R FOLDER FILE.slick", call. = FALSE)
  library(Slick)
  saveRDS(make_slick(read_export(paths[1])), paths[2])
}
