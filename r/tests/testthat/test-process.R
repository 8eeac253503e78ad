test_that("arguments become options", {
  expect_equal(as_options(list(last_tac_kt = 1e5, past = TRUE, no_fit = FALSE, out = NULL, range = c(-0.5, 1))),
               c("--last-tac-kt=100000", "--past", "--range=-0.5,1"))
  expect_error(as_options(list(5)), "a name")
})

test_that("notes, warnings and errors become conditions", {
  local_fake_command("printf 'Note: one\\n      two\\r\\nWarning: mind\\ncrab-mse: wrong\\nSee this' >&2", "exit 2")
  expect_message(
    expect_warning(
      expect_error(mse_assess("tanner"), "^wrong\nSee this$", class = "crabmse_input_error"),
      "^mind$", class = "crabmse_warning"
    ),
    "Note: one\n      two\n", class = "crabmse_message"
  )
})

test_that("a crash is an error with its last words", {
  local_fake_command("echo OutOfMemoryError >&2", "exit 3")
  expect_error(quietly(mse_assess("tanner")), "status 3.\nOutOfMemoryError", class = "crabmse_run_error")
})

test_that("leaving early closes the command's input, and ends what it left behind", {
  skip_if_not_installed("ps")
  stopped <- withr::local_tempfile()
  local_fake_command("sleep 600 >/dev/null 2>&1 &", "echo 'Warning: now' >&2", "cat", paste("touch", shQuote(stopped)))
  marker <- ps::ps_mark_tree()
  withr::defer(Sys.unsetenv(marker))
  expect_equal(tryCatch(mse_assess("tanner"), crabmse_warning = conditionMessage), "now")
  expect_true(file.exists(stopped))
  expect_length(still_running(marker), 0)
})

test_that("names stay text in a table, and its columns have units", {
  file <- withr::local_tempfile(lines = c("scenario,rule,branch,cap,tac_kt,f35",
                                          "001,NA,'-5%,,1.0E-5,", "1e3,T,'a,,2,"))
  table <- read_table(file)
  expect_identical(c(table), list(scenario = c("001", "1e3"), rule = c("NA", "T"), branch = c("-5%", "'a"),
                                  cap = rep(NA_character_, 2), tac_kt = c(1e-5, 2), f35 = rep(NA_real_, 2)))
  expect_equal(attr(table, "units"), c(tac_kt = "kt", f35 = "per year"))
})
