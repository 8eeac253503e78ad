written <- function(...) {
  strsplit(study_yaml(as_study(list(...))), "\n")[[1]]
}

test_that("numbers keep every digit, and whole ones look whole", {
  withr::local_options(OutDec = ",", digits = 3)
  expect_equal(written(a = 1e5, b = 7L, c = 0.1, d = 0.1 + 0.2, e = 1 / 3, f = 1e-20, g = 2^53, h = TRUE),
               c("a: 100000", "b: 7", "c: 0.1", "d: 0.30000000000000004", "e: 0.3333333333333333", "f: 1e-20",
                 "g: 9007199254740992", "h: true"))
})

test_that("text stays text", {
  expect_equal(written(a = "no", b = "null", c = "001", d = factor("y"), e = "\u00e9t\u00e9"),
               c("a: 'no'", "b: 'null'", "c: '001'", "d: 'y'", "e: \u00e9t\u00e9"))
  withr::local_locale(c(LC_CTYPE = "C"))
  expect_equal(charToRaw(study_yaml(list(a = rawToChar(as.raw(c(0xc3, 0xa9)))))), charToRaw("a: \u00e9\n"))
})

test_that("one value, a list of one, and keys are told apart", {
  expect_equal(written(a = 1, b = list(1), c = I(1), d = c("2030" = 1.5), e = list(), f = 1:2),
               c("a: 1", "b:", "  - 1", "c:", "  - 1", "d:", "  '2030': 1.5", "e: []", "f:", "  - 1", "  - 2"))
})

test_that("rules and scenarios may be named lists, rows, or one alone", {
  wanted <- written(scenarios = list(list(name = "a"), list(name = "b", weight = 2)))
  expect_equal(written(scenarios = list(a = list(), b = list(weight = 2))), wanted)
  expect_equal(written(scenarios = data.frame(name = c("a", "b"), weight = c(NA, 2))), wanted)
  expect_equal(written(rules = mse_rule("a", "abc")), written(rules = list(a = list(type = "abc"))))
})

test_that("what cannot be written is refused by its place", {
  expect_error(written(scenarios = list(list(name = "a", weight = NA))), "scenarios[1].weight", fixed = TRUE,
               class = "crabmse_input_error")
  expect_error(written(management = list(a = 1, 2)), "(management): name every", fixed = TRUE)
  expect_error(written(years = sum), "(years): a function", fixed = TRUE)
  expect_error(mse_study("a", "tanner", function(x) 1), "needs a name")
})

test_that("a file is read without guessing, and written back the same", {
  lines <- c("name: '2020'", "a: 'no'", "'y': '001'", "b: '1.10'", "seed: '9007199254740993'", "c: 0.1", "d:", "  - 1",
             "e:", "  - 1", "  - 2.5", "f: true", "g: {}", "h: '1e3'", "i: \u00e9", "j: ~")
  file <- withr::local_tempfile()
  writeLines(gsub("'", "", lines), file, useBytes = TRUE)
  study <- mse_read_study(file)
  expect_identical(unclass(study)[c("name", "a", "y", "b", "c", "d", "e", "f")],
                   list(name = "2020", a = "no", y = "001", b = "1.10", c = 0.1, d = list(1), e = c(1, 2.5), f = TRUE))
  expect_equal(attr(study, "folder"), normalizePath(dirname(file), winslash = "/"))
  expect_equal(gsub("'", "", readLines(mse_write_study(study, file), encoding = "UTF-8")), gsub("'", "", lines))
})

test_that("a file's own key wins over a merged one, and its code is never run", {
  file <- withr::local_tempfile(lines = c("a: &a {k: 1, m: 2}", "b: {<<: *a, k: 3}", "c: !expr stop()"))
  withr::local_options(yaml.eval.expr = TRUE)
  expect_mapequal(mse_read_study(file)$b, list(k = 3, m = 2))
  expect_error(mse_read_study(withr::local_tempfile(lines = "a: [")), class = "crabmse_input_error")
})
