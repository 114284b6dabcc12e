"""A plan, its people and its valuations, with each concept defined once."""
