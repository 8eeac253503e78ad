test_that("a rule takes along all that it uses, and may print", {
  withr::local_package("splines")
  rule <- in_workspace({
    base_rate <- 0.05
    double <- function(value) if (value > 100) double(value / 10) else 2 * value
    helpers <- list(rate = function() double(base_rate))
    scaled_by <- function(factor, ...) function(value) value * factor * sum(...)
    triple <- scaled_by(30 * base_rate, 1, 1)
    curve <- splines::interpSpline(1:5, 2 * (1:5))
    mean.fixed <- function(x, ...) 7 # nolint: object_name_linter.
    unseen <- 11
    extra <- 13
    c <- 17
    mse_rule("mine", objects = "unseen", function(x, rate = helpers$rate()) {
      print(x)
      cat("no end of line")
      system("echo from a child")
      if (x$year < 0) extra <- 0
      list(tac_kt = with(x$estimates, rate * mmb_kt), branch = "\u00e9t\u00e9 \"1\"",
           reasons = c(triple = triple(1), curve = predict(curve, 2.5)$y, basis = ncol(bs(1:9, df = 4)),
                       method = sapply(list(structure(1, class = "fixed")), mean), unseen = get("unseen"),
                       extra = extra, c = c))
    })
  })
  answers <- serve(rule, rep(question(), 2))$answers
  expect_length(answers, 2)
  expect_equal(answers[[2]][c("tac_kt", "branch")], list(tac_kt = 2, branch = "\u00e9t\u00e9 \"1\""))
  expect_equal(vapply(answers[[2]]$reasons, `[[`, 0, "value"), c(3, 5, 4, 7, 11, 13, 17))
})

test_that("print() is harmless where answers have no channel of their own, as on Windows", {
  rule <- mse_rule("mine", function(x) print(1 / 3))
  expect_identical(serve(rule, own_channel = FALSE)$answers[[1]]$tac_kt, 1 / 3)
})

test_that("a rule keeps the values of the moment when it was made, and nothing that it does not use", {
  large <- numeric(1e6)
  rules <- list()
  for (rate in c(0.1, 0.2)) {
    rules <- c(rules, list(mse_rule("mine", function(x) rate * x$estimates$mmb_kt)))
  }
  expect_equal(vapply(rules, function(rule) mse_call_rule(rule, parse_year(question()))$tac_kt, 0), c(2, 4))
  expect_lt(length(serialize(utils::removeSource(kept_function(rules[[1]])$call), NULL)), length(large))
})

test_that("closures that packages make, and environments, are copied whole", {
  rule <- in_workspace({
    bound <- 3
    capped <- Vectorize(function(value) min(value, bound))
    spread <- stats::ecdf(1:5)
    store <- new.env()
    store$get <- function() bound
    mse_rule("mine", function(x) sum(capped(c(1, 9))) + unname(stats::quantile(spread, 1)) + store$get())
  })
  assign("bound", 0, globalenv())
  expect_equal(mse_call_rule(rule, parse_year(question()))$tac_kt, 4 + 5 + 3)
})

test_that("the type follows the code and its objects, and not their layout or home", {
  type <- function(code, rate, source = FALSE) {
    call <- eval(parse(text = code, keep.source = source), list2env(list(rate = rate), parent = globalenv()))
    as.character(mse_rule("mine", call)$type)
  }
  first <- type("function(x) rate * 2", 1:3)
  expect_equal(type("function(x)   rate*2 # twice", c(1L, 2L, 3L), source = TRUE), first)
  expect_false(type("function(x) rate * 2", 2:4) == first)
  expect_false(type("function(x) rate * 2.0000000000000004", 1:3) == first)
})

test_that("memory comes back as it was given", {
  kept <- list(tacs = c(a = 1 / 3, b = NA), closed = TRUE, words = "\u00e9")
  memory <- jsonlite::parse_json(answer_line(list(tac_kt = 1, memory = kept)))$memory
  last_season <- jsonlite::toJSON(list(closed = FALSE, memory = memory), auto_unbox = TRUE)
  expect_identical(parse_year(question(last_season = last_season))$last_season$memory, kept)
  expect_null(parse_year(question())$last_season$memory)
  for (value in list("text", "R: 1", -2:3, numeric(), data.frame(a = c(-0.1, Inf), b = factor(c("x", "y"))))) {
    expect_identical(memory_value(memory_text(value)), value)
  }
  expect_error(memory_value("R: Sys.time()"), "could not find function")
})

test_that("what managers do not know is NA, and a wrong name is an error", {
  x <- parse_year(question())
  expect_identical(c(x$estimates$ofl_kt, x$estimates$detail$msst_kt, x$last_season$tac_kt), rep(NA_real_, 3))
  expect_error(x$estimates$mmb, "no 'mmb' here, only 'mmb_kt'")
  expect_error(x$requested, "asks_for")
  expect_match(answer_line(as_answer(NA)), "\"tac_kt\":null")
})

test_that("parameters are arguments", {
  x <- parse_year(question(parameters = "{\"rates\":[0.1,0.2]}"))
  share <- function(x, rates) sum(rates) * x$estimates$mmb_kt
  expect_equal(mse_call_rule(share, x)$tac_kt, 6)
  expect_equal(mse_call_rule(share, x, rates = 1)$tac_kt, 20)
  expect_equal(mse_call_rule(mse_rule("other", share, list(rates = 2)), x)$tac_kt, 40)
  expect_error(mse_call_rule(share, x, rate = 1), "no argument 'rate'")
})

test_that("random numbers follow the replicate and the year, and leave the session's alone", {
  draw <- function(...) mse_call_rule(function(x) stats::runif(1), parse_year(question(...)))$tac_kt
  withr::local_seed(1)
  before <- .Random.seed
  expect_equal(anyDuplicated(c(draw(), draw(year = 2031), draw(replicate = 2), draw())), 4)
  expect_identical(.Random.seed, before)
})

test_that("a wrong answer or function is refused", {
  answer <- function(value) mse_call_rule(function(x) value, parse_year(question()))
  expect_error(answer(1:2), "tac_kt must be one number, and is 1:2")
  expect_error(answer(NULL), "tac_kt must be one number")
  expect_error(answer(list(tac = 1)), "no other elements")
  expect_error(answer(list(tac_kt = 1, reasons = 2)), "named numbers")
  expect_error(mse_rule("mine", function() 1), "first argument")
  log <- stderr()
  expect_error(mse_rule("mine", function(x) cat(1, file = log)), "'log', a connection")
})

test_that("state outside the rule is an error, which keeps its year", {
  last <- 0
  served <- serve(mse_rule("mine", function(x) last <<- last + 1))
  expect_match(served$errors, "locked binding for 'last'.*`memory`")
  expect_equal(served$year$year, 2030)
  state <- new.env()
  call <- function(rule) mse_call_rule(mse_rule("mine", rule), served$year)
  expect_error(call(function(x) state$last <- 1), "locked")
  expect_error(call(function(x) nowhere_yet <<- 1), "locked")
  expect_equal(call(function(x) {
    total <- 0
    lapply(c(1, 2), function(each) total <<- total + each)
    total
  })$tac_kt, 3)
})
