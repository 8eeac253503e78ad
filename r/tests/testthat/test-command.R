skip_without_command()

home <- file.path(withr::local_tempdir(), if (l10n_info()$`UTF-8`) "mes \u00e9tudes & co" else "my studies & co")
dir.create(home)
writeLines(c("year,recruits_millions", paste0(2018:2030, ",300")), file.path(home, "recruits.csv"))

ramp <- function(x, rate) {
  print(x$year)
  rate * x$estimates$mmb_kt * min(1, x$estimates$mmb_kt / x$estimates$mmb_average_kt)
}
study <- withr::with_dir(home, mse_study(
  "no", "tanner", replicates = 3, years = 4, estimator = "shortcut",
  scenarios = list(base = list(), "1e3" = list(recruitment = list(type = "series", file = "recruits.csv"))),
  rules = list(mse_rule("001", "formula", list(tac_kt = "0.15 * mmb_kt * min(1, mmb_kt / mmb_average_kt)")),
               mse_rule("NA", ramp, list(rate = 0.15)))
))
run <- quietly(mse_run(study, out = file.path(home, "run"), threads = 1))
years <- mse_trajectories(run)

test_that("a function equals the same rule as a formula", {
  expect_equal(nrow(years), 2 * 2 * 3 * 4)
  expect_gt(min(years$tac_kt), 0)
  expect_lt(max(abs(years$tac_kt[years$rule == "NA"] / years$tac_kt[years$rule == "001"] - 1)), 1e-9)
  expect_equal(unique(years$recruits_millions[years$scenario == "1e3"]), 300)
  expect_output(print(run), "no: 2 scenarios x 2 rules x 3 replicates x 4 years")
})

test_that("a recorded year gives the recorded TAC", {
  x <- mse_year(run, "NA", 2020, replicate = 2, scenario = "1e3")
  expect_output(answer <- mse_call_rule(ramp, x), "2020")
  expect_equal(answer$tac_kt, subset(years, rule == "NA" & year == 2020 & replicate == 2 & scenario == "1e3")$tac_kt)
})

test_that("the plots show the run's figures", {
  metrics <- mse_metrics(run)
  points <- ggplot2::layer_data(mse_plot_trade_off(run, rules = "NA"), 3)
  expect_equal(points$y, subset(metrics, rule == "NA" & metric == "mean_catch_kt")$value)
  fan <- mse_plot_fan(run, "tac_kt", rules = "001", scenarios = "base")
  expect_equal(fan$data$median[4], sort(subset(years, rule == "001" & scenario == "base" & year == 2021)$tac_kt)[2])
  expect_equal(fan$labels$y, "tac_kt (kt)")
  expect_error(mse_plot_trade_off(run, "catch"), "no metric named 'catch'", class = "crabmse_input_error")
})

test_that("a rule that is added warns and fails in its own words, and the rest of the run stands", {
  fussy <- function(x) {
    warning("take care")
    if (x$trajectory$replicate == 2 && x$trajectory$scenario == "base" && x$year == 2019) stop("no crab")
    1
  }
  expect_warning(
    fault <- expect_error(quietly(mse_extend(run, list(fussy = fussy), out = file.path(home, "more"), threads = 1,
                                             in_process = TRUE)), "1 of 18 .*no crab", class = "crabmse_run_error"),
    "Rule 'fussy': take care", class = "crabmse_rule_warning"
  )
  expect_error(suppressWarnings(mse_call_rule(fussy, fault$year)), "no crab")
  expect_warning(more <- mse_trajectories(fault$folder), "1 trajectories failed")
  expect_equal(more$tac_kt[more$rule != "fussy"], years$tac_kt)
})

test_that("an interrupt leaves no process, and a run that can be resumed", {
  skip_on_os("windows")
  skip_if_not_installed("ps")
  session <- Sys.getpid()
  once <- file.path(home, "interrupted")
  impatient <- function(x) {
    if (x$trajectory$replicate == 2 && !file.exists(once)) {
      file.create(once)
      tools::pskill(session, tools::SIGINT)
      Sys.sleep(600)
    }
    1
  }
  slow <- mse_study("slow", "tanner", list(mine = impatient), replicates = 3, years = 2, estimator = "perfect")
  folder <- file.path(home, "stopped")
  marker <- ps::ps_mark_tree()
  withr::defer(Sys.unsetenv(marker))
  expect_equal(tryCatch(quietly(mse_run(slow, out = folder, in_process = TRUE, threads = 1)),
                        interrupt = function(signal) "interrupted"), "interrupted")
  expect_length(still_running(marker), 0)
  expect_error(mse_metrics(folder), "not finished")
  expect_equal(mse_trajectories(quietly(mse_resume(folder, slow, threads = 1)))$tac_kt, rep(1, 6))
})

test_that("a fault in a list is named by its key", {
  study$scenarios[[2]]$recruitmant <- 1
  expect_error(mse_validate(study), "^the study \\(scenarios\\[2\\].recruitmant\\).*'recruitment'",
               class = "crabmse_input_error")
})

test_that("a function's parameter is tuned", {
  skip_unless_all()
  level <- mse_study("level", "tanner", mse_rule("mine", function(x, half) 2 * half, list(half = 1)),
                     replicates = 1, years = 1, estimator = "perfect")
  expect_equal(quietly(mse_tune(level, "mine", "half", "mean_tac_kt<=3"))$answer, c(half = 1.5), tolerance = 0.01)
})

test_that("a changed function cannot extend a run", {
  skip_unless_all()
  study$rules[[2]] <- mse_rule("NA", function(x, rate) rate, list(rate = 0.15))
  expect_error(quietly(mse_extend(run, replicates = 4, study = study)), "fingerprint", class = "crabmse_input_error")
})

test_that("a run that is extended step by step has the bytes of the whole", {
  skip_unless_all()
  small <- mse_study("s", "tanner", study$rules[[2]], replicates = 1, years = 9, estimator = "shortcut")
  first <- quietly(mse_run(small, years = 3, in_process = TRUE, out = file.path(home, "1")))
  second <- quietly(mse_extend(first, replicates = 2, out = file.path(home, "2")))
  third <- quietly(mse_extend(second, study$rules[[1]], list(again = list()),
                              out = file.path(home, "3")))
  whole <- quietly(mse_run(third$study, years = 3, replicates = 2, in_process = TRUE, out = file.path(home, "4")))
  expect_equal(nrow(mse_trajectories(whole)), 2 * 2 * 2 * 3)
  expect_identical(mse_trajectories(third), mse_trajectories(whole))
})

test_that("a study file gets functions for its types, and gives advice with reasons", {
  skip_unless_all()
  file <- file.path(home, "study.yaml")
  writeLines(c("{name: a, stock: tanner, replicates: 1, years: 1, estimator: perfect,",
               " rules: [{name: 007, type: mine, parameters: {tac_kt: 1500 t}}]}"), file)
  mine <- function(x, tac_kt) list(tac_kt = tac_kt, reasons = c(year = x$year))
  advice <- quietly(mse_advise(file, programs = list(mine = mine)))
  expect_equal(c(advice$advice[c("rule", "tac_t")]), list(rule = "007", tac_t = 1500))
  expect_equal(advice$reasons$value[1], advice$reasons$year[1])
})

test_that("an assessment and the reference points agree", {
  skip_unless_all()
  f35 <- function(tables) subset(tables$summary, quantity == "f35")$value
  expect_equal(f35(quietly(mse_assess("tanner", no_fit = TRUE))),
               f35(quietly(mse_reference_points("tanner", tau = 0.2))))
})

test_that("Slick's arrays hold the run's metrics", {
  skip_unless_all()
  arrays <- slick_arrays(run)
  expect_equal(arrays$rules$rule, c("001", "NA"))
  expect_equal(c(t(arrays$metrics[, , arrays$about$score$indicator == "mean_catch_kt"])),
               subset(mse_metrics(run), metric == "mean_catch_kt")$value)
})
