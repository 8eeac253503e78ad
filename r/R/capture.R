# A function that stands alone: `call`, with copies of what it uses, and the packages to `attach` and to `load`.
#
# To save the function itself would not do. R leaves out the global environment, saves all of any other, and keeps
# unevaluated arguments that may refer to the global one.
keep_function <- function(call, objects = character()) {
  if (is.primitive(call) || length(formals(call)) == 0) {
    fail("A rule's function must take the year as its first argument, as in function(x) 0.1 * x$estimates$mmb_kt.")
  }
  absent <- objects[!vapply(objects, exists, NA, envir = environment(call))]
  if (length(absent) > 0) {
    fail("`objects` names ", quoted(absent), ", which the rule's function cannot see.")
  }
  found <- list2env(list(originals = list(), copies = list()))
  copy <- copy_value(call, "the function", found)
  copy_names(objects, environment(call), found)
  copy_names(global_methods(), globalenv(), found)
  globals <- copy_of(globalenv(), found)
  # What one year wrote there would reach another trajectory's.
  lapply(found$copies, lockEnvironment, bindings = TRUE)
  structure(
    list(call = copy, globals = globals, load = packages_with_methods(found$classes),
         attach = sub("^package:", "", rev(intersect(search(), found$packages)))),
    class = "mse_kept_function"
  )
}

copy_value <- function(value, name, found) {
  if (inherits(value, "connection") || typeof(value) == "externalptr") {
    fail("The rule uses '", name, "', a connection or pointer that another process cannot use. Open it in the rule.")
  }
  found$classes <- union(found$classes, oldClass(value))
  if (typeof(value) == "closure" || inherits(value, "formula")) {
    copy_code(value, found)
  } else if (typeof(value) == "environment" && !is_shared(value)) {
    copy <- copy_of(value, found)
    lapply(names(value), copy_binding, value, found)
    copy
  } else if (typeof(value) == "list") {
    `attributes<-`(lapply(unclass(value), copy_value, name, found), attributes(value))
  } else {
    value
  }
}

copy_code <- function(code, found) {
  home <- environment(code)
  if (is.null(home) || is_shared(home)) {
    return(code)
  }
  copy_names(if (is.function(code)) outside_names(code) else all.names(code), home, found)
  # So that <<- meets a lock, and does not make a global object.
  for (name in if (is.function(code)) setdiff(superassigned(body(code)), assigned(code))) {
    if (!exists(name, home)) assign(name, NULL, copy_of(home, found))
  }
  # A package's methods may reach into the closures that it makes, as those of ecdf() do.
  if (isNamespace(parent.env(home))) {
    lapply(names(home), copy_binding, home, found)
  }
  environment(code) <- copy_of(home, found)
  code
}

# A name that is assigned only in a branch may be read from outside in the other.
outside_names <- function(code) {
  search_by <- function(method) suppressWarnings(globals::findGlobals(code, method = method))
  sub("^\\.\\.[0-9]+$", "...", union(search_by("ordered"), setdiff(search_by("liberal"), assigned(code))))
}

# Outside any branch.
assigned <- function(code) {
  steps <- if (inherits(body(code), "{")) as.list(body(code))[-1] else list()
  unlist(lapply(steps, function(step) {
    if (inherits(step, c("<-", "=", "for")) && is.name(step[[2]])) as.character(step[[2]])
  }))
}

superassigned <- function(code) {
  if (is.call(code)) {
    c(if (identical(code[[1]], quote(`<<-`))) all.vars(code[[2]])[1], unlist(lapply(as.list(code), superassigned)))
  }
}

# A name that is nowhere is left, since it may be a column within with() or subset().
copy_names <- function(names, from, found) {
  for (name in names) {
    home <- home_of(name, from)
    copy_from(name, home, found)
    # In a call, R passes over objects that are not functions.
    if (name != "..." && !identical(home, emptyenv()) && !is.function(value_in(name, home))) {
      copy_from(name, home_of(name, parent.env(home), "function"), found)
    }
  }
}

copy_from <- function(name, home, found) {
  if (startsWith(environmentName(home), "package:")) {
    found$packages <- union(found$packages, environmentName(home))
  } else if (!is_shared(home)) {
    # What attach() put on the search path becomes global.
    copy_binding(name, home, found, to = if (is.null(attr(home, "name"))) home else globalenv())
  }
}

copy_binding <- function(name, home, found, to = home) {
  copy <- copy_of(to, found)
  if (exists(name, copy, inherits = FALSE)) {
    return()
  }
  if (name == "...") {
    dots <- copy_value(eval(quote(list(...)), home), name, found)
    holder <- do.call(function(...) list(environment(), list(...)), dots, quote = TRUE, envir = baseenv())[[1]]
    list2env(mget(name, holder), copy)
  } else if (bindingIsActive(name, home)) {
    makeActiveBinding(name, function() NULL, copy)
    makeActiveBinding(name, copy_code(activeBindingFunction(name, home), found), copy)
  } else {
    # First a stand-in, for a function that calls itself.
    assign(name, NULL, copy)
    value <- value_in(name, home)
    if (inherits(value, "mse_no_value")) {
      rm(list = name, envir = copy)
    } else {
      assign(name, copy_value(value, name, found), copy)
    }
  }
}

# An argument may have been left out, or have a default that cannot be worked out.
value_in <- function(name, home) {
  tryCatch(suppressWarnings(get(name, home)), error = function(fault) structure(list(), class = "mse_no_value"))
}

home_of <- function(name, from, mode = "any") {
  while (!identical(from, emptyenv()) && !exists(name, from, mode = mode, inherits = FALSE)) {
    from <- parent.env(from)
  }
  from
}

# Environments that the other process has too.
is_shared <- function(env) {
  isNamespace(env) || grepl("^(package:|imports:|base$|R_EmptyEnv$)", environmentName(env))
}

# Empty at first, and with the same chain of parents.
copy_of <- function(env, found) {
  if (is_shared(env)) {
    return(env)
  }
  at <- Position(function(original) identical(original, env), found$originals)
  if (!is.na(at)) {
    return(found$copies[[at]])
  }
  copy <- new.env(parent = if (identical(env, globalenv())) env else copy_of(parent.env(env), found))
  attributes(copy) <- attributes(env)
  found$originals <- c(found$originals, env)
  found$copies <- c(found$copies, copy)
  copy
}

# No code names a method, and without it R would use the default one in silence.
global_methods <- function() {
  is_method <- function(name) {
    is.function(value_in(name, globalenv())) &&
      isTRUE(tryCatch(suppressWarnings(utils::isS3method(name, envir = globalenv())), error = function(fault) FALSE))
  }
  Filter(is_method, ls(globalenv(), pattern = ".\\.."))
}

# Such as the package of a fitted model, whose predict() method the rule uses.
packages_with_methods <- function(classes) {
  classes <- setdiff(classes, c("data.frame", "factor", "formula", "function", "Date"))
  Filter(function(package) any(getNamespaceInfo(package, "S3methods")[, 2] %in% classes),
         setdiff(loadedNamespaces(), "base"))
}

# Twelve digits that change with the code or an object, and not with comments, layout or the session.
fingerprint <- function(call) {
  file <- withr::local_tempfile()
  # The first 14 bytes name the version of R.
  writeBin(serialize(plain_form(call, new.env()), NULL, version = 2)[-(1:14)], file)
  substr(unname(tools::md5sum(file)), 1, 12)
}

plain_form <- function(value, seen) {
  if (typeof(value) == "environment") {
    return(plain_environment(value, seen))
  }
  extras <- setdiff(as.character(names(attributes(value))), c("srcref", "srcfile", "wholeSrcref"))
  extras <- sort(extras, method = "radix")
  content <- if (is.function(value) || is.language(value)) {
    list(deparse(value, control = c("keepInteger", "keepNA", "niceNames", "digits17")),
         if (is.function(value)) plain_form(environment(value), seen))
  } else if (is.list(value)) {
    lapply(unclass(value), plain_form, seen)
  } else if (is.character(value)) {
    as_utf8(as.vector(unclass(value)))
  } else if (is.atomic(value)) {
    as.vector(unclass(value))
  }
  list(content, extras, lapply(extras, function(name) plain_form(attr(value, name), seen)))
}

plain_environment <- function(env, seen) {
  if (is_shared(env) || identical(env, globalenv())) {
    return(environmentName(env))
  }
  # Where the function was made does not matter, if it uses nothing there.
  if (length(names(env)) == 0) {
    return(plain_environment(parent.env(env), seen))
  }
  at <- Position(function(earlier) identical(earlier, env), seen$all)
  if (!is.na(at)) {
    return(at)
  }
  seen$all <- c(seen$all, env)
  values <- sapply(sort(names(env), method = "radix"), simplify = FALSE, function(name) {
    if (name == "...") eval(as.call(list(list, quote(...))), env) else value_in(name, env)
  })
  list(plain_form(values, seen), plain_environment(parent.env(env), seen))
}
