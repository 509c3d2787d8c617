"""Neutral 2D views, and their writers for SVG, PDF and DXF."""
