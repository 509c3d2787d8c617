"""The figures of each kind of element, as neutral views."""
