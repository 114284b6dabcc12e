"""Finding the value of a fact at which a result comes to a target."""
