"""Who is an HCE or a key employee, and the tests that a census must pass."""
