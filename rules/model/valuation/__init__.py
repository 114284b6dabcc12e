"""The valuation of each plan year, and its assumptions."""
