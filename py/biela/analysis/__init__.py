"""Nonlinear plane-stress analysis of a two-pile cap. Lengths are in cm and stresses in MPa, compression negative."""
