"""When a benefit must be paid, to whom, and how it is taxed."""
