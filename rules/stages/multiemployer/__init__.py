"""A multiemployer plan: its account, its status, and an employer that withdraws from it."""
