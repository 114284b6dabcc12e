"""The solver's front page: describe a plan and its people, then pick what to find."""
