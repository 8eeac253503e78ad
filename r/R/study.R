#' Describe a study
#'
#' A study is scenarios x rules x replicates. It is a list with the keys of the command's study file, so change it as
#' you would any list. The command checks it, when it is run or by [mse_validate()].
#'
#' | In R | In the study |
#' |---|---|
#' | A named list or vector, such as `c("2030" = 1.5)` | Keys and values. [unname()] a number that has a stray name |
#' | An unnamed list, or a vector of several values | A list. Write a list of one as `list(0.1)` |
#' | A data frame | A list with an item for each row, without its `NA` cells |
#' | `"14.5 million lb"`, `"20%"` | An amount with its unit |
#'
#' Numbers keep every digit. Paths start from the folder that was the working one when the study was made.
#'
#' @param name The study's name.
#' @param stock A bundled name such as `"tanner"`, a stock file, or the folder of a GMACS or TCSAM02 assessment.
#' @param rules One [mse_rule()], or a list of them. In a named list the names are the rules', and a function alone
#'   will do for a rule.
#' @param ... Other keys, such as `replicates`, `years`, `seed`, `estimator`, `scenarios` and `management`. The
#'   command's manual lists them all. `scenarios` may be a named list too.
#' @return A list of class `mse_study`.
#' @examples
#' mse_study(
#'   "two rules", "tanner", replicates = 50, years = 40, estimator = "shortcut",
#'   rules = list(
#'     mse_rule("ramp", "ramp", parameters = list(highest_rate = c(0.1, 0.2))),
#'     mse_rule("a tenth", function(x) 0.1 * x$estimates$mmb_kt)
#'   ),
#'   scenarios = list(base = list(), "weak recruits" = list(recruitment = list(type = "lognormal", sigma = 0.8)))
#' )
#' @export
mse_study <- function(name, stock, rules, ...) {
  as_study(c(list(name = name, stock = stock), list(...), list(rules = rules)))
}

#' @export
print.mse_study <- function(x, ...) {
  cat(study_yaml(as_study(x)))
  invisible(x)
}

as_study <- function(keys, folder = attr(keys, "folder")) {
  if (!is.list(keys) || !all_named(keys)) {
    fail("A study is the path of a file, or a list in which every element has a name. See ?mse_study.")
  }
  force(folder)
  keys$rules <- as_rules(keys[["rules"]])
  keys$scenarios <- named_items(keys[["scenarios"]])
  structure(keys, class = "mse_study", folder = if (is.null(folder)) getwd() else folder)
}

as_rules <- function(rules) {
  if (is.function(rules)) {
    fail("A rule needs a name. Give mse_rule(\"mine\", f) or list(mine = f).")
  }
  if (!is.null(rules)) lapply(named_items(rules), with_function_kept)
}

# An unnamed list, from that, a named list, a data frame or one item by itself.
named_items <- function(items) {
  if (is.data.frame(items)) {
    return(rows_of(items))
  }
  if (!is.list(items) || is.null(names(items))) {
    return(items)
  }
  if (is.atomic(items[["name"]]) && !is.null(items[["name"]])) {
    return(list(items))
  }
  unname(Map(with_name, items, names(items)))
}

with_name <- function(item, name) {
  if (is.function(item)) {
    item <- list(type = item)
  }
  if (!is.list(item) || !nzchar(name) || !is.null(item[["name"]])) item else c(list(name = name), item)
}

# What the command needs in order to read a study and ask its rules. The files last until `frame` ends.
local_input <- function(study, programs, with_study = TRUE, frame = parent.frame()) {
  folder <- withr::local_tempdir(.local_envir = frame)
  if (is.list(study)) {
    study <- as_study(study)
  }
  input <- rule_programs(study_programs(study, programs), folder)
  if (with_study && is.list(study)) {
    input$file <- mse_write_study(study, file.path(normalizePath(folder, winslash = "/"), "study.yaml"))
    input$study <- input$file
    input$arguments <- c(input$arguments, as_options(list(paths_from = attr(study, "folder"))))
  } else if (with_study) {
    input$study <- as_place(study, "study")
  }
  input
}
