"""Bars as 3D polylines, the choice of bars, and the schedule."""
