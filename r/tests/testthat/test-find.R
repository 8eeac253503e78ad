archive <- function(folder, name = launcher_name()) {
  dir.create(file.path(folder, "bin"), recursive = TRUE)
  file.create(file.path(folder, "bin", name))
  normalizePath(file.path(folder, "bin", name), winslash = "/")
}

test_that("the option comes first, then the variable, then the PATH", {
  home <- withr::local_tempdir()
  launchers <- vapply(file.path(home, c("a b", "c", "d")), archive, "", USE.NAMES = FALSE)
  Sys.chmod(launchers[3], "755")
  withr::local_path(dirname(launchers[3]))
  withr::local_options(crabmse.home = NULL)
  withr::local_envvar(CRAB_MSE_HOME = NA)
  expect_equal(mse_command(), launchers[3])
  withr::local_envvar(CRAB_MSE_HOME = launchers[2])
  expect_equal(mse_command(), launchers[2])
  withr::local_options(crabmse.home = file.path(home, "a b"))
  expect_equal(mse_command(), launchers[1])
})

test_that("a wrong setting is not passed over, and the error says how to get the command", {
  withr::local_options(crabmse.home = withr::local_tempdir())
  expect_error(mse_command(), "The option crabmse.home is .*Unpack it", class = "crabmse_not_found")
  expect_false(mse_available())
})

test_that("the latest unpacked archive is found, even inside another folder", {
  home <- withr::local_tempdir()
  archive(file.path(home, "crab-mse-0.9.0"))
  latest <- archive(file.path(home, "crab-mse-0.10.0-windows-x64", "crab-mse-0.10.0"))
  expect_equal(normalizePath(unpacked(home)[1], winslash = "/"), latest)
})

test_that("on Windows the archive's own Java is run, with no shell between", {
  home <- normalizePath(withr::local_tempdir(), winslash = "/")
  java <- archive(file.path(home, "runtime"), "java.exe")
  archive(home, "crab-mse.cmd")
  withr::local_envvar(JAVA_OPTS = "-Xmx8g -Da=b")
  expect_equal(command_words(launchers_in(home, launcher_name(windows = TRUE)), windows = TRUE),
               c(java, paste0("@", home, "/lib/jvm.options"), "-Xmx8g", "-Da=b", "-jar",
                 paste0(home, "/lib/quarkus-run.jar")))
})
