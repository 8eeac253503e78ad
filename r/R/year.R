#' Debug a rule on one recorded year
#'
#' `mse_year()` gives what a rule was given in one year of a run. `mse_call_rule()` calls a rule on it in this session,
#' where `print()`, [browser()] and [debug()] work.
#'
#' Only a run over Kafka records its years, and not one with `in_process = TRUE`. In either kind, the error of a run in
#' which a rule's function failed has that year as its field `year`.
#'
#' @inheritParams mse_table
#' @param rule For `mse_year()`, the name of one of the run's rules. The year holds only what that rule asked for. For
#'   `mse_call_rule()`, a function, or an [mse_rule()] that was made from one.
#' @param year For `mse_year()`, the year of the TAC. For `mse_call_rule()`, the result of `mse_year()`.
#' @param replicate Counts from 1.
#' @param scenario The scenario's name, if the study has several.
#' @param ... Parameters, in place of those of the rule and of the recorded year.
#' @return `mse_year()` gives the list that [mse_rule()] describes. `mse_call_rule()` gives the rule's answer as a list
#'   with `tac_kt`, before any of the rule's `limits`.
#' @examplesIf mse_available()
#' \donttest{
#' share <- function(x, rate) rate * x$estimates$mmb_kt
#' study <- mse_study("debug", "tanner", mse_rule("mine", share, list(rate = 0.1)),
#'                    replicates = 1, years = 5, estimator = "shortcut")
#' run <- mse_run(study, out = tempfile())
#' x <- mse_year(run, "mine", 2020)
#' mse_call_rule(share, x)
#' mse_call_rule(share, x, rate = 0.2)
#' }
#' @export
mse_year <- function(run, rule, year, replicate = 1, scenario = NULL) {
  options <- list(rule = rule, year = year, replicate = replicate, scenario = scenario, json = TRUE)
  parse_year(call_command("explain", c(run_folder(run), as_options(options)))$printed)
}

#' @rdname mse_year
#' @export
mse_call_rule <- function(rule, year, ...) {
  call <- if (is.function(rule)) rule else kept_function(rule)$call
  if (is.null(call) || !inherits(year, "mse_year")) {
    fail("Give a function or a rule that was made from one, and then a year from mse_year().")
  }
  if (is.null(year$estimates)) {
    fail("The assessment failed in that year, so no rule was asked. Choose another.")
  }
  # A member of a family has its own values, and another rule's parameters are not this one's.
  recorded <- is.function(rule) || identical(year$rule$type, as.character(rule$type)) && !is.null(year$rule$family)
  parameters <- as.list(if (recorded) unclass(year$rule$parameters) else rule[["parameters"]])
  if (is.function(rule) && !"..." %in% names(formals(call))) {
    parameters <- parameters[names(parameters) %in% names(formals(call))]
  }
  parameters[names(list(...))] <- list(...)
  year$rule$parameters <- parameters
  withr::with_preserve_seed(ask(call, year))
}

ask <- function(rule, x) {
  parameters <- unclass(x$rule$parameters)
  require_arguments(rule, names(parameters), x$rule$name)
  set.seed(x$trajectory$replicate * 2003 + x$year, "Mersenne-Twister", "Inversion", "Rejection")
  as_answer(do.call("rule", c(list(quote(x)), parameters)))
}

as_answer <- function(value) {
  answer <- if (is.list(value)) as.list(value) else list(tac_kt = value)
  answer <- answer[!vapply(answer, is.null, NA)]
  checks <- list(tac_kt = is_number, branch = is_text, cap = is_text, memory = is_data,
                 reasons = function(reasons) all_named(reasons) && all(vapply(reasons, is_number, NA)))
  forms <- c(tac_kt = "one number", branch = "one string", cap = "one string", memory = "vectors or lists",
             reasons = "named numbers")
  if (!all_named(answer) || !all(names(answer) %in% names(checks))) {
    fail("A rule gives a number, or a list with no other elements than ", quoted(names(checks)), ".")
  }
  for (name in union("tac_kt", names(answer))) {
    if (!checks[[name]](answer[[name]])) {
      fail("The rule's ", name, " must be ", forms[[name]], ", and is ", substr(deparse1(answer[[name]]), 1, 60), ".")
    }
  }
  answer
}

is_number <- function(value) {
  length(value) == 1 && (is.numeric(value) || identical(as.vector(value), NA))
}

is_data <- function(value) {
  is.null(value) || is.atomic(value) || (is.list(value) && all(vapply(value, is_data, NA)))
}

# The command keeps text. Other data go as R's own notation, since jsonlite keeps only 15 digits.
memory_mark <- "R: "

memory_text <- function(value) {
  if (is.null(value) || (is_text(value) && is.null(attributes(value)) && !startsWith(value, memory_mark))) {
    return(value)
  }
  exactly <- c("keepNA", "keepInteger", "niceNames", "showAttributes", "hexNumeric")
  paste0(memory_mark, deparse1(value, control = exactly))
}

# A run's folder may come from someone else, so its text can call nothing but what builds data.
memory_value <- function(text) {
  if (is.null(text) || !startsWith(text, memory_mark)) {
    return(text)
  }
  builders <- mget(c("c", "list", "structure", ":", "-", "logical", "integer", "numeric", "character"), baseenv())
  eval(str2lang(substring(text, nchar(memory_mark) + 1)), builders, emptyenv())
}

# What a message leaves out when it has no value. For these, NULL is an answer and not a slip.
optional_fields <- list(
  year = c("estimates", "fit"), last_season = "memory", detail = "lacks", numbers_at_size = "females",
  rule = c("limits", "federal", "family", "levers", "asks_for")
)

parse_year <- function(line) {
  year <- jsonlite::parse_json(line)
  memory <- memory_value(year$last_season$memory)
  if (is.null(year$last_season$tac_kt)) {
    year$last_season$tac_kt <- NA_real_
  }
  if (!is.null(year$estimates)) {
    # The command writes -1 for what managers do not know.
    year$estimates <- rapply(year$estimates, function(value) if (value == -1) NA_real_ else value, "numeric",
                             how = "replace")
  }
  year <- as_fields(year, "year")
  year$last_season["memory"] <- list(memory)
  class(year) <- c("mse_year", class(year))
  year
}

as_fields <- function(node, key) {
  if (is.null(names(node))) {
    nested <- length(node) > 0 && is.list(node[[1]])
    return(if (nested) lapply(node, as_fields, "") else unlist(node))
  }
  for (name in names(node)[vapply(node, is.list, NA)]) {
    node[name] <- list(if (name == "parameters") plain_lists(node[[name]]) else as_fields(node[[name]], name))
  }
  node[setdiff(optional_fields[[key]], names(node))] <- list(NULL)
  class(node) <- "mse_fields"
  node
}

plain_lists <- function(node) {
  if (!is.list(node)) {
    return(node)
  }
  if (is_flat(node)) unlist(node) else lapply(node, plain_lists)
}

# With NULL for a misspelt name, sum() and min() would give a TAC that looks right.
#' @export
`$.mse_fields` <- function(x, name) {
  value <- .subset2(x, name)
  if (is.null(value) && !name %in% names(x)) {
    fail("There is no '", name, "' here, only ", quoted(names(x)), ".",
         if (name %in% c("requested", "numbers_at_size", "time_series", "data")) " Name it in the rule's asks_for.")
  }
  value
}

#' @export
print.mse_fields <- function(x, ...) {
  utils::str(x, give.attr = FALSE, no.list = TRUE, give.head = FALSE, vec.len = 3)
  invisible(x)
}
