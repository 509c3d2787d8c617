"""Project files, and the kinds of element that they hold."""
