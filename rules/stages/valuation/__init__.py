"""What each person and the plan are worth, under IRC 430 and under the cost methods."""
