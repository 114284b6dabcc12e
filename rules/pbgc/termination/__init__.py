"""The deadlines and liabilities of a termination."""
