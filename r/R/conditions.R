fail <- function(..., class = "crabmse_input_error", fields = list()) {
  stop(structure(c(list(message = paste0(...), call = NULL), fields),
                 class = c(class, "crabmse_error", "error", "condition")))
}

warn <- function(..., class = NULL) {
  warning(warningCondition(paste0(...), class = c(class, "crabmse_warning")))
}

inform <- function(...) {
  message(structure(list(message = paste0(..., "\n"), call = NULL),
                    class = c("crabmse_message", "message", "condition")))
}

is_text <- function(value) {
  is.character(value) && length(value) == 1 && !is.na(value) && nzchar(value)
}

all_named <- function(values) {
  length(values) == 0 || (!is.null(names(values)) && !anyNA(names(values)) && all(nzchar(names(values))))
}

quoted <- function(names) {
  paste0("'", names, "'", collapse = ", ")
}

require_among <- function(given, known, what) {
  unknown <- setdiff(given, known)
  if (length(unknown) > 0) {
    fail("There is no ", what, " named ", quoted(unknown), ". There are: ", quoted(unique(known)), ".")
  }
}
