"""A whole building: from its columns to sized, grouped and located foundations, and their exports."""
