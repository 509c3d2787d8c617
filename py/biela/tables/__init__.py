"""Load tables as offices save them: bytes to cells, cells to columns and their loads."""
