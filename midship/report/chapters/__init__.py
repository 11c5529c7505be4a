"""One module for each chapter. `midship.report.contents` puts them in order."""
