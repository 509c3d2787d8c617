"""The page of the nonlinear analysis."""

from biela.web.analysis.page import Analysis

PAGE = Analysis
