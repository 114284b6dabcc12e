"""What is read beside the questions: notes, exam tables and changes in the law."""
