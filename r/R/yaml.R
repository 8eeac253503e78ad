#' Read and write study files
#'
#' To run a file as it stands, give its path to [mse_run()]. Read it only to change it in R.
#'
#' The command reads each value as its key requires, so nothing is guessed here. A value becomes a number or a flag
#' only if it would be written back the same. So `no`, `001` and `0.10` stay text, and mean what they did.
#'
#' @param file A YAML file, in UTF-8.
#' @param study A study, from [mse_study()] or `mse_read_study()`. Its paths are written as they stand, and in a file
#'   they start from the file's folder. Of a rule in R only the type is written, and not the function.
#' @return `mse_read_study()` gives a study, whose paths start from the file's folder. `mse_write_study()` gives `file`,
#'   invisibly.
#' @examples
#' file <- tempfile(fileext = ".yaml")
#' mse_write_study(mse_study("mine", "tanner", mse_rule("ABC", "abc"), replicates = 10, years = 20), file)
#' study <- mse_read_study(file)
#' study$replicates <- 100
#' study
#' @export
mse_read_study <- function(file) {
  if (!is_text(file) || !utils::file_test("-f", file)) {
    fail("There is no study file named ", quoted(file), ".")
  }
  tags <- c("int", "int#hex", "int#oct", "int#base60", "int#na", "float", "float#fix", "float#exp", "float#base60",
            "float#inf", "float#neginf", "float#nan", "float#na", "bool#yes", "bool#no", "bool#na", "str#na", "seq")
  keys <- tryCatch(
    yaml::yaml.load(paste(readLines(file, encoding = "UTF-8", warn = FALSE), collapse = "\n"), eval.expr = FALSE,
                    handlers = sapply(tags, function(tag) identity), merge.precedence = "override"),
    error = function(fault) {
      fail(file, ": ", conditionMessage(fault), "\nSave it as UTF-8 with no tabs, or give its path to mse_validate().")
    }
  )
  if (!is.list(keys) || is.null(names(keys))) {
    fail(file, ": this is not a study. Write it as 'key: value', one on each line.")
  }
  as_study(from_yaml(keys), dirname(normalizePath(file, winslash = "/")))
}

#' @rdname mse_read_study
#' @export
mse_write_study <- function(study, file) {
  writeBin(charToRaw(study_yaml(as_study(study))), file)
  invisible(file)
}

study_yaml <- function(study) {
  yaml::as.yaml(to_yaml(unclass(study), ""), indent.mapping.sequence = TRUE)
}

from_yaml <- function(node, key = "") {
  if (!is.list(node)) {
    return(if (is.null(node) || key == "name") node else typed(node))
  }
  node[] <- Map(from_yaml, node, if (is.null(names(node))) rep("", length(node)) else names(node))
  # A list of one stays a list: for a rule's parameter it makes a family, with another name.
  if (length(node) > 1 && is_flat(node)) unlist(node) else node
}

# Whether a list's items are single values of one kind, with no names.
is_flat <- function(node) {
  kinds <- unique(vapply(node, mode, ""))
  is.null(names(node)) && length(kinds) == 1 && kinds %in% c("numeric", "character", "logical")
}

typed <- function(text) {
  # R's own parser can miss the last digit.
  number <- if (grepl("^-?(0|[1-9][0-9]*)(\\.[0-9]+)?(e[-+][0-9]+)?$", text)) as.numeric(jsonlite::parse_json(text))
  if (length(number) == 1 && number_text(number) == text) {
    number
  } else if (text %in% c("true", "false")) {
    text == "true"
  } else {
    text
  }
}

to_yaml <- function(node, place) {
  if (is.data.frame(node)) {
    node <- rows_of(node)
  } else if (is.matrix(node)) {
    node <- lapply(seq_len(nrow(node)), function(row) as.list(node[row, ]))
  }
  if (is_single(node)) {
    return(scalar_yaml(node, place))
  }
  if (!is.list(node) && !is.atomic(node)) {
    fail("the study (", place, "): a ", class(node)[1], " cannot be written here. Give numbers, text or a list.")
  }
  items_yaml(lapply(if (is.factor(node)) as.vector(node) else unclass(node), identity), place)
}

is_single <- function(node) {
  is.atomic(node) && length(node) == 1 && is.null(names(node)) && !inherits(node, "AsIs")
}

scalar_yaml <- function(value, place) {
  text <- as_text(if (grepl("(^|\\.)(stock|file)$", place)) expand_home(value) else value,
                  paste0("the study (", place, ")"))
  if (is.numeric(value) || is.logical(value)) structure(text, class = "verbatim") else text
}

items_yaml <- function(items, place) {
  if (is.null(names(items))) {
    places <- sprintf("%s[%d]", place, seq_along(items))
  } else if (all_named(items) && !anyDuplicated(names(items))) {
    names(items) <- as_utf8(names(items))
    places <- sub("^\\.", "", sprintf("%s.%s", place, names(items)))
  } else {
    fail("the study (", place, "): name every element, each once, or name none.")
  }
  # In a grid's levels, an empty key takes a setting away.
  Map(function(item, at) if (!is.null(item)) to_yaml(item, at), items, places)
}

# An empty cell is a key that is not given.
rows_of <- function(table) {
  lapply(seq_len(nrow(table)), function(row) {
    Filter(function(cell) !(is.atomic(cell) && length(cell) == 1 && is.na(cell)), lapply(table, `[[`, row))
  })
}

as_text <- function(values, place) {
  if (!is.atomic(values) || anyNA(values) || (is.numeric(values) && !all(is.finite(values)))) {
    fail(place, ": a value is missing, infinite or not plain. Give numbers or text, or leave it out.")
  }
  if (is.numeric(values)) {
    vapply(as.numeric(values), number_text, "")
  } else if (is.logical(values)) {
    tolower(values)
  } else {
    as_utf8(as.character(values))
  }
}

# As few digits as give the same number back.
number_text <- function(number) {
  forms <- sprintf(c("%.15g", "%.16g", "%.17g"), number)
  if (!is.finite(number)) {
    return(forms[1])
  }
  Find(function(form) jsonlite::parse_json(form) == number, forms)
}

# In the C locale, the text of a UTF-8 script is not marked as such.
as_utf8 <- function(text) {
  if (length(text) > 0 && Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX")) {
    Encoding(text) <- ifelse(Encoding(text) == "unknown" & validUTF8(text), "UTF-8", Encoding(text))
  }
  enc2utf8(text)
}
