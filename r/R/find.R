#' Find the crab-mse command
#'
#' The package needs the `crab-mse` command, which is installed apart. Unpack its archive for your system in your home
#' folder, and nothing more is needed. The first of these that is there is used:
#'
#' 1. The option `crabmse.home`.
#' 2. The environment variable `CRAB_MSE_HOME`, which you can set for good in `.Renviron`.
#' 3. `crab-mse` on the `PATH`.
#' 4. The latest version unpacked in your home folder, or in `tools::R_user_dir("crabmse")`.
#'
#' The first two name an unpacked archive, a checkout of the project, or the launcher itself.
#' The variable `JAVA_OPTS` adds options for Java, such as `-Xmx8g` for more memory.
#'
#' @return `mse_command()` gives the launcher's path, or an error that says how to get it. `mse_available()` says
#'   whether there is one.
#' @examples
#' if (mse_available()) mse_command()
#' @export
mse_command <- function() {
  named <- c("The option crabmse.home" = getOption("crabmse.home"),
             "The variable CRAB_MSE_HOME" = Sys.getenv("CRAB_MSE_HOME"))
  named <- named[nzchar(named)]
  found <- if (length(named) > 0) launchers_in(named[[1]]) else c(launchers_in(Sys.which(launcher_name())), unpacked())
  if (length(found) == 0) {
    fail(
      if (length(named) > 0) paste0(names(named)[1], " is '", named[[1]], "', and there is no ", launcher_name(),
                                    " there.") else "The crab-mse command was not found.",
      "\nGet the archive for your system, such as crab-mse-0.1.0-windows-x64.zip, from whoever gave you this package,",
      "\nor build it as the project's install page says. Unpack it in your home folder, or anywhere else and set",
      "\n  options(crabmse.home = \"path/to/crab-mse-0.1.0\")",
      class = "crabmse_not_found"
    )
  }
  normalizePath(found[1], winslash = "/")
}

#' @rdname mse_command
#' @export
mse_available <- function() {
  tryCatch(nzchar(mse_command()), crabmse_not_found = function(absent) FALSE)
}

on_windows <- function() {
  .Platform$OS.type == "windows"
}

launcher_name <- function(windows = on_windows()) {
  if (windows) "crab-mse.cmd" else "crab-mse"
}

# Windows' "Extract all" puts the archive's folder inside another.
launchers_in <- function(home, name = launcher_name()) {
  if (!nzchar(home)) {
    return(character())
  }
  paths <- c(home, file.path(c(file.path(home, "bin"), home, file.path(archives_in(home), "bin")), name))
  path.expand(paths[utils::file_test("-f", paths)])
}

archives_in <- function(folders) {
  paths <- list.files(folders, "^crab-mse-[0-9]+\\.[0-9]+", full.names = TRUE)
  paths <- paths[dir.exists(paths)]
  paths[order(numeric_version(sub("^crab-mse-([0-9]+(\\.[0-9]+)+).*", "\\1", basename(paths))), decreasing = TRUE)]
}

unpacked <- function(folders = c("~", Sys.getenv("USERPROFILE"), tools::R_user_dir("crabmse"))) {
  unlist(lapply(archives_in(folders), launchers_in))
}

# The program and its first arguments. On Windows these are what crab-mse.cmd runs, since cmd would read the arguments
# again, and take the < of a target or the & of a path for its own.
command_words <- function(launcher, windows = on_windows()) {
  if (!windows) {
    if (file.access(launcher, 1) != 0) {
      fail(launcher, " may not be run. Unpack the archive with tar or unzip in a terminal, which keep that right.",
           class = "crabmse_not_found")
    }
    return(launcher)
  }
  home <- dirname(dirname(launcher))
  javas <- c(file.path(c(file.path(home, "runtime"), gsub("\"", "", Sys.getenv("JAVA_HOME"))), "bin", "java.exe"),
             unname(Sys.which("java")))
  javas <- javas[file.exists(javas)]
  if (length(javas) == 0) {
    fail("Java was not found. Use the archive for Windows, which has its own.", class = "crabmse_not_found")
  }
  c(javas[1], paste0("@", file.path(home, "lib", "jvm.options")),
    scan(text = Sys.getenv("JAVA_OPTS"), what = "", quiet = TRUE), "-jar", file.path(home, "lib", "quarkus-run.jar"))
}
