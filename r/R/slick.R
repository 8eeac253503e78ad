# examples/slick.R reads this file too, so all but mse_slick() uses base R and Slick alone.

#' The object that Slick opens
#'
#' Slick is a viewer for management strategy evaluations. This fills its time series, Kobe, box, quilt and trade-off
#' charts. It needs the package Slick, which is not installed with this one.
#'
#' @inheritParams mse_table
#' @return An object of class `Slick`. Save it with [saveRDS()] as a `.slick` file, or open it as below. Slick's
#'   application listens on every network address unless it is given a `host`.
#' @examples
#' \dontrun{
#' slick <- mse_slick("runs/tanner-quick")
#' Slick::App(slick = slick, options = list(host = "127.0.0.1"))
#' }
#' @export
mse_slick <- function(run) {
  # Not among the suggested packages, since the check of this one would then need it, and Debian does not have it.
  if (!nzchar(system.file(package = "Slick"))) {
    fail("The package Slick is needed. Install it by install.packages(\"Slick\").", class = "crabmse_not_found")
  }
  run <- as_run(run)
  make_slick(slick_arrays(run), run$settings$name)
}

slick_arrays <- function(run) {
  tables <- withr::local_tempdir()
  suppressMessages(call_command("report", c(run$folder, as_options(list(slick = tables)))))
  read_export(tables)
}

# The tables as arrays, in Slick's order. A failed replicate is NA.
read_export <- function(folder) {
  read <- function(name) read_table(file.path(folder, paste0(name, ".csv")))
  fill <- function(table, levels) {
    values <- array(NA_real_, lengths(levels, use.names = FALSE))
    values[do.call(cbind, Map(match, table[names(levels)], levels))] <- table$value
    values
  }
  run <- sapply(c("rules", "scenarios", "indicators", "history", "series", "scores"), read, simplify = FALSE)
  about <- split(run$indicators, run$indicators$kind)
  cells <- list(replicate = seq_len(run$scenarios$replicates[1]), scenario = run$scenarios$scenario,
                rule = run$rules$rule)
  past <- list(indicator = about$series$indicator, year = sort(unique(run$history$year)))
  years <- c(past$year, sort(unique(run$series$year)))
  series <- fill(run$series, c(cells, list(indicator = past$indicator, year = years)))
  series[, , , , seq_along(past$year)] <- rep(fill(run$history, past), each = prod(lengths(cells)))
  scores <- fill(run$scores, c(cells, list(indicator = about$score$indicator)))
  metrics <- apply(scores, 2:4, mean, na.rm = TRUE)
  medians <- about$score$over == "median"
  metrics[, , medians] <- apply(scores, 2:4, stats::median, na.rm = TRUE)[, , medians]
  list(rules = run$rules, scenarios = cells$scenario, about = about, years = years, now = max(past$year),
       series = series, scores = scores, metrics = metrics)
}

make_slick <- function(run, title = "crab-mse", slick = asNamespace("Slick")) {
  chart <- function(make, about, ...) {
    make(Code = about$indicator, Label = paste0(about$title, " (", about$unit, ")"),
         Description = about$description, ...)
  }
  future <- run$years > run$now
  kobe <- match(c("status", "pressure"), run$about$series$indicator)
  slick$Slick(
    Title = title,
    MPs = slick$MPs(Code = run$rules$rule, Label = run$rules$rule, Description = run$rules$description),
    OMs = slick$OMs(
      Factors = data.frame(Factor = "Scenario", Level = run$scenarios, Description = run$scenarios),
      Design = data.frame(Scenario = run$scenarios)
    ),
    Timeseries = chart(slick$Timeseries, run$about$series, Time = run$years, TimeNow = run$now, TimeLab = "Year",
                       Value = run$series),
    Kobe = chart(slick$Kobe, run$about$series[kobe, ], Time = run$years[future], TimeLab = "Year",
                 Value = run$series[, , , kobe, future, drop = FALSE]),
    Boxplot = chart(slick$Boxplot, run$about$score, Value = run$scores),
    Quilt = chart(slick$Quilt, run$about$score, Value = run$metrics),
    Tradeoff = chart(slick$Tradeoff, run$about$score, Value = run$metrics)
  )
}
