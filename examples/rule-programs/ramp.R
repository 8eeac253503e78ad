input <- file("stdin", open = "r")
while (length(line <- readLines(input, n = 1)) > 0) {
  x <- jsonlite::parse_json(line)
  writeLines(sprintf('{"tac_kt": %.17g}', with(x$estimates, x$rule$parameters$rate * mmb_kt * min(1, mmb_kt / mmb_average_kt))))
}
