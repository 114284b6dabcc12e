"""At-risk status, and what it adds."""
