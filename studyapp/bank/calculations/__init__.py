"""Questions that the engine decides: drawing them, their traps and their choices."""
