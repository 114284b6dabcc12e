"""What `studyapp check` proves of the bank and of a pack."""
