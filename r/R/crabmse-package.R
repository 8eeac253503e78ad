#' crabmse: management strategy evaluation for Alaska's crab fisheries
#'
#' Runs the `crab-mse` command and reads its files. Start with `vignette("crabmse")`.
#'
#' | To | Use |
#' |---|---|
#' | Find the command | [mse_command()] |
#' | Describe a study | [mse_study()], [mse_rule()], [mse_read_study()], [mse_validate()] |
#' | Run it | [mse_run()], [mse_resume()], [mse_extend()] |
#' | Debug a rule | [mse_year()], [mse_call_rule()] |
#' | Read the results | [mse_metrics()], [mse_trajectories()], [mse_plot_trade_off()], [mse_plot_fan()], [mse_slick()] |
#' | Give advice | [mse_assess()], [mse_reference_points()], [mse_advise()], [mse_tune()] |
#'
#' @section Conditions:
#' What the command reports arrives as a condition with the command's own words. Every error also has the class
#' `crabmse_error`.
#'
#' | Class | Kind | Means |
#' |---|---|---|
#' | `crabmse_not_found` | error | The command is not installed, or is not where it was said to be |
#' | `crabmse_input_error` | error | The study, the stock or an option is wrong |
#' | `crabmse_run_error` | error | The work failed. The field `folder` says where any results are |
#' | `crabmse_warning` | warning | Something that may change what the results mean |
#' | `crabmse_rule_warning` | warning | A warning from a rule's function; also a `crabmse_warning` |
#' | `crabmse_message` | message | A note, such as how a stock was read |
#'
#' If a rule's function failed, the error's field `year` holds what it was given, for [mse_call_rule()].
#'
#' @keywords internal
"_PACKAGE"

# The pronoun of ggplot2's aesthetics. To import it would load ggplot2 in every process that answers for a rule.
utils::globalVariables(".data")
