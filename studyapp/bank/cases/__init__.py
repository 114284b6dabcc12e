"""Questions on a case. These load the model, which the window starts without."""
