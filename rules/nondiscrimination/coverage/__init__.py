"""Who is an employee, an HCE or benefiting, and the coverage tests."""
