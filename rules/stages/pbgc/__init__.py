"""What the PBGC guarantees and charges, how a terminating plan is shared out, and who is told."""
