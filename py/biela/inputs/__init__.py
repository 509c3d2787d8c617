"""Each input is declared once; the form, the file reader and the validation come from that declaration."""

from biela.inputs.errors import InputError, Path, path_text
from biela.inputs.fields import choice, flag, integer, number, text
from biela.inputs.record import Record, group, rows

__all__ = ["InputError", "Path", "Record", "choice", "flag", "group", "integer", "number", "path_text", "rows", "text"]
