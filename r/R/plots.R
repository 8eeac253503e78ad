#' Plot trade-offs and fans
#'
#' `mse_plot_trade_off()` sets one metric against another, with a point for each rule and a panel for each scenario.
#' Its bars reach two Monte Carlo standard errors each way. `mse_plot_fan()` shows a quantity's median through the
#' years, with the middle 50% and 90% of replicates. Like the metrics, it leaves out failed trajectories.
#'
#' @inheritParams mse_table
#' @param x,y Names of metrics, from [mse_metrics()].
#' @param quantity A column of [mse_trajectories()].
#' @param rules,scenarios The names of those to show. By default, all.
#' @return A ggplot, which you can add to.
#' @examplesIf mse_available()
#' \donttest{
#' ramps <- mse_rule("ramp", "ramp", list(highest_rate = c(0.1, 0.2)))
#' study <- mse_study("plots", "tanner", ramps, replicates = 20, years = 20, estimator = "shortcut")
#' run <- mse_run(study, out = tempfile(), in_process = TRUE)
#' mse_plot_trade_off(run)
#' mse_plot_fan(run, "tac_kt")
#' }
#' @export
mse_plot_trade_off <- function(run, x = "mmb_over_bmsy", y = "mean_catch_kt", rules = NULL, scenarios = NULL) {
  metrics <- chosen_cells(mse_metrics(run), rules, scenarios)
  require_among(c(x, y), metrics$metric, "metric")
  across <- metrics[metrics$metric == x, ]
  up <- metrics[metrics$metric == y, ]
  points <- data.frame(across[c("scenario", "rule")], x = across$value, y = up$value,
                       x_error = 2 * across$mc_se, y_error = 2 * up$mc_se)
  ggplot2::ggplot(points, ggplot2::aes(.data$x, .data$y, colour = .data$rule)) +
    ggplot2::geom_linerange(ggplot2::aes(xmin = .data$x - .data$x_error, xmax = .data$x + .data$x_error),
                            na.rm = TRUE, show.legend = FALSE) +
    ggplot2::geom_linerange(ggplot2::aes(ymin = .data$y - .data$y_error, ymax = .data$y + .data$y_error),
                            na.rm = TRUE, show.legend = FALSE) +
    ggplot2::geom_point(ggplot2::aes(shape = .data$rule), size = 2.5) +
    ggplot2::scale_shape_manual(values = rep_len(c(16, 17, 15, 18, 1, 2, 0), nlevels(points$rule))) +
    ggplot2::facet_wrap("scenario") +
    ggplot2::labs(x = axis_title(x, across$unit[1]), y = axis_title(y, up$unit[1]), colour = "Rule", shape = "Rule",
                  caption = "Bars reach two Monte Carlo standard errors each way.") +
    ggplot2::theme_bw()
}

#' @rdname mse_plot_trade_off
#' @export
mse_plot_fan <- function(run, quantity = "mmb_mating_kt", rules = NULL, scenarios = NULL) {
  run <- as_run(run)
  years <- chosen_cells(mse_trajectories(run), rules, scenarios)
  require_among(quantity, names(Filter(is.numeric, years)), "numeric column")
  whole <- stats::ave(years$year, years$scenario, years$rule, years$replicate, FUN = length) == run$settings$years
  years <- years[whole & !is.na(years[[quantity]]), ]
  if (nrow(years) == 0) {
    fail("No whole trajectory of this run has a value of ", quantity, ".")
  }
  bands <- stats::aggregate(years[quantity], years[c("scenario", "rule", "year")], stats::quantile,
                            c(0.05, 0.25, 0.5, 0.75, 0.95))
  bands[c("q05", "q25", "median", "q75", "q95")] <- as.data.frame(bands[[quantity]])
  panels <- if (nlevels(years$scenario) > 1) ggplot2::facet_grid(scenario ~ rule) else ggplot2::facet_wrap("rule")
  ggplot2::ggplot(bands[names(bands) != quantity], ggplot2::aes(.data$year)) +
    ggplot2::geom_ribbon(ggplot2::aes(ymin = .data$q05, ymax = .data$q95), fill = "#c6dbef") +
    ggplot2::geom_ribbon(ggplot2::aes(ymin = .data$q25, ymax = .data$q75), fill = "#6baed6") +
    ggplot2::geom_line(ggplot2::aes(y = .data$median), colour = "#08306b") +
    ggplot2::scale_x_continuous(breaks = function(ends) unique(round(pretty(ends, 3)))) +
    ggplot2::expand_limits(y = 0) +
    panels +
    ggplot2::labs(x = "Year", y = axis_title(quantity, mse_units(years)[quantity]),
                  caption = paste("Median, and the middle 50% and 90%, of", length(unique(years$replicate)),
                                  "replicates.")) +
    ggplot2::theme_bw()
}

# As factors, in the study's order.
chosen_cells <- function(table, rules, scenarios) {
  chosen <- list(rule = rules, scenario = scenarios)
  for (key in names(chosen)) {
    require_among(chosen[[key]], table[[key]], key)
    table[[key]] <- factor(table[[key]], unique(if (is.null(chosen[[key]])) table[[key]] else chosen[[key]]))
  }
  table[!is.na(table$rule) & !is.na(table$scenario), ]
}

axis_title <- function(name, unit) {
  if (is.na(unit)) name else paste0(name, " (", unit, ")")
}
