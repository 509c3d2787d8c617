"""The building page: from a load table to every foundation and its exports."""

from biela.web.building.page import BuildingPage

PAGE = BuildingPage
