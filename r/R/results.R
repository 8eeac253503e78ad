#' Open a finished run
#'
#' @param folder The run's folder, whether R or the command line wrote it.
#' @return A run, for [mse_metrics()] and the like. Its `settings` are the study's keys as they were resolved, and its
#'   `counts` those of failed fits and other incidents. There is a warning if trajectories failed.
#' @examples
#' \dontrun{
#' mse_metrics(mse_read_run("runs/tanner-quick"))
#' }
#' @export
mse_read_run <- function(folder) {
  folder <- run_folder(folder)
  file <- file.path(folder, "manifest.json")
  manifest <- tryCatch(jsonlite::read_json(file), error = function(fault) {
    fail(file, " cannot be read. Restore it, or run the study again.")
  })
  if (!identical(manifest$state, "done")) {
    fail(folder, ": the run is not finished. Go on with it by mse_resume().")
  }
  if (isTRUE(manifest$counts$failed_trajectories > 0)) {
    warn(manifest$counts$failed_trajectories, " trajectories failed, and the metrics leave them out. ",
         "mse_table(run, \"incidents\") names each.")
  }
  structure(list(folder = folder, settings = manifest$study$settings, counts = unlist(manifest$counts)),
            class = "mse_run")
}

#' The results of a run, as data frames
#'
#' `mse_metrics()` has a row for each scenario, rule and metric, with its `value`, Monte Carlo standard error `mc_se`
#' and `unit`. `mse_trajectories()` has a row for each scenario, rule, replicate and year. In it a quantity is the true
#' one unless its name says `estimate`, and a failed trajectory keeps its years before the failure.
#'
#' Names of rules and scenarios are always text, even `"001"` or `"NA"`. A value that does not exist is `NA`.
#'
#' @param run A run, or its folder.
#' @param name One of the folder's tables, such as `"across_scenarios"`, `"incidents"` or `"ranks"`.
#' @param table A data frame from this package, or a part of one.
#' @return A data frame, whose attribute `units` is that of `mse_units()`. That gives the unit of each column that has
#'   one throughout, by the column's name. A kt is a thousand tonnes.
#' @examples
#' mse_units(data.frame(rule = "a", tac_kt = 1.2, recruits_millions = 300))
#' @export
mse_table <- function(run, name) {
  folder <- as_run(run)$folder
  files <- list.files(folder, "\\.csv$")
  require_among(table_name(name), table_name(files), "table")
  read_table(file.path(folder, files[table_name(files) == table_name(name)]))
}

#' @rdname mse_table
#' @export
mse_metrics <- function(run) {
  mse_table(run, "metrics")
}

#' @rdname mse_table
#' @export
mse_trajectories <- function(run) {
  mse_table(run, "trajectories")
}

#' @rdname mse_table
#' @export
mse_units <- function(table) {
  column_units(names(table))
}

#' @export
print.mse_run <- function(x, ...) {
  size <- c(scenario = length(x$settings$scenarios), rule = length(x$settings$rules),
            replicate = x$settings$replicates, year = x$settings$years)
  cat(x$settings$name, ": ", paste0(size, " ", names(size), ifelse(size == 1, "", "s"), collapse = " x "), "\n",
      "Results and report.html are in ", x$folder, "\n\n", sep = "")
  metrics <- mse_metrics(x)
  main <- c("mean_catch_kt", "mmb_over_bmsy", "p_overfished", "p_closure")
  cells <- unique(metrics[c("scenario", "rule")])
  for (name in intersect(main, metrics$metric)) {
    rows <- metrics[metrics$metric == name, ]
    cells[[name]] <- sprintf("%.3f (%.3f)", rows$value, rows$mc_se)
  }
  print(cells, row.names = FALSE)
  cat("\nMonte Carlo standard errors are in brackets. mse_metrics() has every metric.\n")
  invisible(x)
}

as_run <- function(run) {
  if (inherits(run, "mse_run")) run else mse_read_run(run)
}

run_folder <- function(run) {
  folder <- if (inherits(run, "mse_run")) run$folder else as_place(run, "run")
  if (!file.exists(file.path(folder, "manifest.json"))) {
    fail(folder, " is not the folder of a run: it has no manifest.json.")
  }
  normalizePath(folder, winslash = "/")
}

table_name <- function(file) {
  chartr("-", "_", sub("\\.csv$", "", file))
}
