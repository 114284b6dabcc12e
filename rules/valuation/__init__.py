"""What IRC 430 and the cost methods share: one career, and one table of exits from it."""
