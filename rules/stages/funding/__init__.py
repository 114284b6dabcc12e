"""A single-employer plan's assets, balances, minimum, contributions and deductions."""
